#include "dsp/half_rate.h"

#include "dsp/lanes.h"
#include "dsp/units.h"
#include "dsp/windows.h"

namespace cantoscope {

HalfRate::HalfRate() {
    const std::vector<float> window = makeWindow(WindowShape::Hamming, 2 * reach + 1);
    for (size_t i = 0; i < taps_.size(); ++i) {
        const double x = pi * (2 * static_cast<double>(i) - reach);
        taps_[i] = window[2 * i] * static_cast<float>(std::sin(x / 2) / x);
    }
    middleTap_ = window[reach] / 2;
}

void HalfRate::convert(std::span<const float> input, std::span<float> output) const noexcept {
    constexpr size_t batch = 128;
    std::array<float, batch + reach> even;
    for (size_t first = 0; first < output.size(); first += batch) {
        const size_t count = std::min(batch, output.size() - first);
        for (size_t n = 0; n < count + reach; ++n) even[n] = input[2 * (first + n)];
        for (size_t n = 0; n < count; ++n) output[first + n] = middleTap_ * input[2 * (first + n) + reach];
        size_t n = 0;
        for (; n + laneCount <= count; n += laneCount) {
            Lanes sum = loadLanes(&output[first + n]);
            for (size_t i = 0; i < taps_.size(); ++i)
                sum += taps_[i] * (loadLanes(&even[n + i]) + loadLanes(&even[n + reach - i]));
            storeLanes(&output[first + n], sum);
        }
        for (; n < count; ++n) {
            for (size_t i = 0; i < taps_.size(); ++i)
                output[first + n] += taps_[i] * (even[n + i] + even[n + reach - i]);
        }
    }
}

}  // namespace cantoscope
