#include "dsp/half_rate.h"

#include "dsp/units.h"
#include "dsp/vector_math.h"
#include "dsp/windows.h"

namespace cantoscope {

HalfRate::HalfRate() : lowPass_(makeWindow(WindowShape::Hamming, 2 * reach + 1)) {
    for (size_t i = 0; i < lowPass_.size(); ++i) {
        const double x = pi * (static_cast<double>(i) - reach);
        lowPass_[i] *= static_cast<float>(i == reach ? 0.5 : std::sin(x / 2) / x);
    }
    // Fills the last of the lanes in which `dot` sums.
    lowPass_.push_back(0);
}

void HalfRate::convert(std::span<const float> input, std::span<float> output) const noexcept {
    for (size_t n = 0; n < output.size(); ++n) output[n] = dot(lowPass_, input.subspan(2 * n));
}

}  // namespace cantoscope
