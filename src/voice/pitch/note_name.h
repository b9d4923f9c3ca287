// Names pitches the way musicians do.
#pragma once

#include <string>

#include "dsp/units.h"

namespace cantoscope {

struct NearestNote {
    int midi;
    /// -50 to +50.
    Cents cents;
};

NearestNote nearestNote(Hertz frequency) noexcept;

/// Scientific pitch notation with sharps: 60 is "C4", 61 "C#4".
std::string noteName(int midi);

}  // namespace cantoscope
