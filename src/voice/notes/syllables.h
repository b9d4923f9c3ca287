// Cuts a phrase where the level dips, which is all that parts repeated notes on one pitch.
#pragma once

#include <vector>

#include "voice/notes/frame_range.h"
#include "voice/vibrato/oscillation.h"

namespace cantoscope {

/// The ranges cover `phrase` in order. The ripple of level that comes with a vibrato does not cut it.
std::vector<FrameRange> findSyllables(std::span<const Frame> phrase, std::span<const Oscillation> oscillations);

}  // namespace cantoscope
