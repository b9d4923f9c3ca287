#include "voice/glottis/flow_slope.h"

#include "dsp/windows.h"

namespace cantoscope {

FlowSlopeModel::FlowSlopeModel() : taper_(makeWindow(WindowShape::Hann, windowLength)) {}

Predictor FlowSlopeModel::fit(std::span<const float> window) const noexcept {
    std::array<float, windowLength> flattened{};
    for (size_t n = 1; n < windowLength; ++n) flattened[n] = (window[n] - 0.97F * window[n - 1]) * taper_[n];
    return fitPredictor(flattened, order, 1e-4);
}

}  // namespace cantoscope
