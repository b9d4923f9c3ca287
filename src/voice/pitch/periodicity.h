// Finds the periods at which a frame repeats, from its autocorrelation.
#pragma once

#include "voice/frame_spectrum.h"
#include "voice/pitch/late_reverb.h"
#include "voice/pitch/pitch_finder.h"

namespace cantoscope {

/// For a voice on its own.
class PeriodicityAnalyzer : public PitchFinder {
public:
    PeriodicityAnalyzer();

    int reach() const noexcept override { return frameWindowLength / 2; }
    PathCosts pathCosts() const noexcept override {
        return {.voicingChange = 0.4F, .perOctave = 1.5F, .largestLeap = 0.9F};
    }
    Certainty certainty() const noexcept override { return {.surePeriodicity = 0.78F, .likelyScore = 0.6F}; }
    PitchCandidates next(const SampleHistory& audio, int64_t centre, std::span<const float> power) noexcept override;

private:
    struct Peak {
        Hertz f0;
        float aperiodicity;
    };

    /// Of the weighted spectrum's autocorrelation, from the shortest period to the longest. Valid until the next call.
    std::span<const Peak> findPeaks(std::span<const float> power, std::span<const float> weights) noexcept;
    void offerLowSweep(std::span<const float> power, PitchCandidates& candidates) noexcept;
    float unvoicedScore(Decibels level, Decibels briefLevel) noexcept;

    LateReverb reverb_;
    RealFft fft_;
    std::vector<float> bandWeights_;
    std::vector<float> lowWeights_;
    std::vector<float> windowCorrelation_;
    std::vector<Complex> weighted_;
    std::vector<float> correlation_;
    std::vector<Peak> peaks_;
    Decibels loudest_ = silenceLevel;
    Decibels latelyLoudest_ = silenceLevel;
};

}  // namespace cantoscope
