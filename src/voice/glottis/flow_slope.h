// A quick estimate of the slope of the glottal flow, good enough to tell where and which way the folds close.
#pragma once

#include <span>
#include <vector>

#include "dsp/lpc.h"

namespace cantoscope {

/// Only the constructor allocates.
class FlowSlopeModel {
public:
    /// 30 ms at `sourceRate`.
    static constexpr size_t windowLength = 360;
    static constexpr size_t order = 14;

    FlowSlopeModel();

    /// Models the window with its tilt removed, so that the predictor's residual keeps the tilt of the source.
    Predictor fit(std::span<const float> window) const noexcept;

private:
    std::vector<float> taper_;
};

}  // namespace cantoscope
