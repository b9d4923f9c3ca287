// Tells whether a microphone has turned the voice upside down.
#pragma once

#include <span>

#include "voice/glottis/flow_slope.h"

namespace cantoscope {

/// Needs no pitch. Only the constructor allocates.
class PolarityDetector {
public:
    /// In samples at `sourceRate`: 30 ms, every 20 ms.
    static constexpr size_t windowLength = FlowSlopeModel::windowLength;
    static constexpr size_t step = 240;

    void hear(std::span<const float> window) noexcept;
    /// Above 0 when closures point down, as they do in the air; near ±1 for a clear voice, near 0 for noise or a pure
    /// tone. A mean over about the last ten seconds of sound, in which loud moments count more.
    float uprightness() const noexcept { return weight_ > 0 ? evidence_ / weight_ : 0; }

private:
    FlowSlopeModel model_;
    float loudestPower_ = 0;
    float evidence_ = 0;
    float weight_ = 0;
};

}  // namespace cantoscope
