// Steps that look held, but are heard as part of the note next to them.
#pragma once

#include "voice/notes/held_pitches.h"

namespace cantoscope {

/// In frames. A longer way to or from a note is a glide, and no part of it.
inline constexpr size_t longestScoop = 35;

/// Takes the opening scoop, the closing fall and the overshoots of leaps out of a syllable's steps. Leaves at least
/// one.
void dropOrnaments(std::span<const Semitones> contour, std::vector<HeldPitch>& steps);

}  // namespace cantoscope
