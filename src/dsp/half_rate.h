// Halves the sample rate of any stretch of a signal, without state or delay.
#pragma once

#include <span>
#include <vector>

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
    std::vector<float> lowPass_;
};

}  // namespace cantoscope
