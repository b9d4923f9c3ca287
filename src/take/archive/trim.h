// Keeps a take's analysis and comments in step with its sound.
#pragma once

#include <optional>

#include "take/archive/details.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

/// Makes true what the views rely on, whoever wrote the analysis: that only a pitch has a register, that epochs and
/// notes are in order, that notes lie within the frames and a vibrato within its note, and that all is within
/// `duration`.
void confine(Analysis& analysis, Seconds duration);

/// Confines an analysis to sound of this length, or drops it if it is plainly of a longer or a shorter sound.
void fitToSound(std::optional<Analysis>& analysis, Seconds duration);

/// Keeps the part from `start`, moved to the nearest frame, to `end`, and shifts its times to begin at 0. Returns the
/// first sample that is kept; `details.samples` says how many are, and may be 0.
uint64_t trim(TakeDetails& details, std::optional<Analysis>& analysis, Seconds start, Seconds end);

}  // namespace cantoscope::archive
