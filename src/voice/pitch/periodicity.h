// Finds the periods at which a frame repeats, from its autocorrelation.
#pragma once

#include "voice/frame_spectrum.h"
#include "voice/pitch/candidates.h"

namespace cantoscope {

/// Proposes pitches for one voice, `lowestPitch` to `highestPitch`. Only the constructor allocates.
class PeriodicityAnalyzer {
public:
    static constexpr size_t windowLength = frameWindowLength;
    static constexpr size_t fftSize = frameFftSize;

    PeriodicityAnalyzer();

    /// `spectrum` is from `makeFrameSpectrum`. Call once a frame: it follows how loud the singer has been.
    PitchCandidates next(const Spectrum& spectrum, Decibels level) noexcept;

private:
    struct Peak {
        Hertz f0;
        float aperiodicity;
    };

    /// From the shortest period to the longest.
    std::span<const Peak> findPeaks() noexcept;
    float unvoicedScore(Decibels level) noexcept;

    RealFft fft_;
    std::vector<float> bandWeights_;
    std::vector<float> windowCorrelation_;
    std::vector<Complex> weighted_;
    std::vector<float> correlation_;
    std::vector<Peak> peaks_;
    Decibels loudest_ = silenceLevel;
};

}  // namespace cantoscope
