// Finds where each target was sung, for a singer who is early, late or in another octave.
#pragma once

#include "practice/scoring/sung_line.h"

namespace cantoscope::practice {

/// The line must reach this far before the first target and after the last.
inline constexpr Seconds alignmentMargin = 1.6;

struct Alignment {
    Seconds lateness = 0;
    int octaves = 0;
    /// Frames of the line, for each target.
    std::vector<FrameRange> notes;
};

Alignment align(const std::vector<TargetNote>& targets, const SungLine& line);

}  // namespace cantoscope::practice
