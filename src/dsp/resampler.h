// Streaming sample-rate conversion, on SpeexDSP.
#pragma once

#include <memory>
#include <span>
#include <vector>

namespace cantoscope {

/// Output sample n lies at time n / outputRate of the input: the filter's delay is taken out, so the output trails
/// the input by about a millisecond of samples. Only the constructor allocates.
class Resampler {
public:
    Resampler(int inputRate, int outputRate);

    /// Converts as much as fits `output`, drops what it used from the front of `input`, and returns what it wrote.
    std::span<float> process(std::span<const float>& input, std::span<float> output) noexcept;
    /// Forgets the input so far.
    void restart() noexcept;

private:
    /// Null when the rates are equal.
    std::unique_ptr<void, void (*)(void*)> state_;
};

/// Converts a whole signal, keeping its duration.
std::vector<float> resample(std::span<const float> input, int inputRate, int outputRate);

}  // namespace cantoscope
