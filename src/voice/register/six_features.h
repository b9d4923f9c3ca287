// The preprocessing and features of Zysk and Badura, "An Approach for Vocal Register Recognition Based on Spectral
// Analysis of Singing". Where they normalise by the whole recording, this uses the recording so far.
#pragma once

#include <array>
#include <optional>

#include "dsp/history.h"
#include "dsp/spectrum.h"
#include "voice/frame.h"

namespace cantoscope {

/// Harmonicity; power of 2-6 kHz over 0.1-2 kHz and of 1-6 kHz over 0.1-1 kHz, both in decibels; kurtosis; centroid
/// and spread, both in octaves.
using SixFeatures = std::array<float, 6>;

/// Only the constructor allocates.
class SixFeatureExtractor {
public:
    /// 30 ms.
    static constexpr int windowLength = 720;
    /// Samples read after a frame's centre: a transition is a peak in time, so it takes the next frame to see one.
    static constexpr int reach = hopSamples + windowLength / 2;

    SixFeatureExtractor();

    /// Call for every frame in order. Empty for the frames that the paper drops: silence and tone transitions.
    std::optional<SixFeatures> next(const SampleHistory& audio, int64_t centre) noexcept;

private:
    struct Measured {
        SixFeatures features{};
        bool silent = true;
    };

    Measured measure(std::span<const float> samples) noexcept;
    float harmonicity() noexcept;

    Spectrum spectrum_;
    RealFft fft_;
    std::vector<float> emphasized_;
    /// For each bin of the analysed band: octaves from 1 kHz, and the normalised level less the frame's mean.
    std::vector<float> octaves_;
    std::vector<float> deviations_;
    std::vector<Complex> transformed_;
    std::vector<float> correlation_;
    float strongestBin_ = 0;
    float lowestKurtosis_ = 1e9F;
    float highestKurtosis_ = 0;
    Measured before_;
    Measured current_;
};

}  // namespace cantoscope
