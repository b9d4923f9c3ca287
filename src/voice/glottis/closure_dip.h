// Moves a zero crossing to the dip that the closure leaves in the waveform.
#pragma once

#include "dsp/history.h"
#include "voice/glottis/flow_slope.h"

namespace cantoscope {

/// A crossing follows the phase of the fundamental, which drifts against the closure as the open quotient changes.
/// The dip does not. Positions and periods count samples at `sourceRate`. Only the constructor allocates.
class DipFinder {
public:
    /// Call before the crossings of each frame. `polarity` is 1 or -1.
    void prepare(const SampleHistory& sound, int64_t centre, float period, float polarity) noexcept;
    /// The closure that belongs to `crossing`. Call in order of time. Reads one period each way.
    double closureNear(const SampleHistory& sound, double crossing, bool voiced) noexcept;

private:
    FlowSlopeModel model_;
    Predictor tract_;
    float period_ = 0;
    float polarity_ = 1;
    /// How far the closures of voiced cycles have lately come after their crossings, in periods.
    float usualLag_ = 0;
};

}  // namespace cantoscope
