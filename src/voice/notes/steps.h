// The staircase that lies nearest to a pitch contour.
#pragma once

#include <vector>

#include "dsp/units.h"
#include "voice/notes/frame_range.h"

namespace cantoscope {

/// The steps cover `range` in order. They may lie at any pitch, so the singer's tuning does not matter. Linear time.
std::vector<FrameRange> fitSteps(std::span<const Semitones> contour, FrameRange range);

}  // namespace cantoscope
