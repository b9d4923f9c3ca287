// Halves the sample rate of any stretch of a signal, without state or delay.
#pragma once

#include <array>
#include <span>

namespace cantoscope {

/// Only the constructor allocates.
class HalfRate {
public:
    /// Input samples needed on each side of an output sample.
    static constexpr size_t reach = 23;
    static constexpr size_t inputFor(size_t outputs) noexcept { return 2 * (outputs + reach); }

    HalfRate();

    /// `output[n]` lies at `input[reach + 2 * n]`. `input` holds `inputFor(output.size())` samples.
    void convert(std::span<const float> input, std::span<float> output) const noexcept;

private:
    /// Every other tap of the low-pass filter is zero, but for the middle one. These are the first half of the rest.
    std::array<float, (reach + 1) / 2> taps_{};
    float middleTap_;
};

}  // namespace cantoscope
