// Stored sound is 16-bit; the resampler and the analysis take floats.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "dsp/resampler.h"

namespace cantoscope::archive {

inline float fromSixteenBits(int16_t sample) noexcept { return static_cast<float>(sample) / 32768; }
inline int16_t toSixteenBits(float sample) noexcept {
    return std::isnan(sample) ? int16_t{0}
                              : static_cast<int16_t>(std::rint(std::clamp(sample * 32768, -32768.0F, 32767.0F)));
}

/// Brings sound of a known length to another rate, block by block, keeping its duration.
class SoundConverter {
public:
    SoundConverter(int inputRate, int outputRate, uint64_t inputSamples);

    uint64_t outputSamples() const noexcept { return outputSamples_; }
    /// Appends to `out`. With the last of the input comes the last of the output.
    void convert(std::span<const int16_t> samples, std::vector<float>& out);

private:
    void push(std::span<const float> samples, std::vector<float>& out);

    Resampler resampler_;
    uint64_t outputSamples_;
    uint64_t inputLeft_;
    uint64_t outputLeft_;
};

}  // namespace cantoscope::archive
