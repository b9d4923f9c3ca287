// Where a phrase's pitch swings to and fro at the pace of a vibrato, and what it swings about.
#pragma once

#include <span>
#include <vector>

#include "voice/vibrato/turns.h"

namespace cantoscope {

/// A chain of at least four turns. It may run on over a change of note.
using Oscillation = std::vector<Turn>;

/// In order of time. Neighbours may share a half cycle.
std::vector<Oscillation> findOscillations(std::span<const Semitones> contour);

/// The contour with its oscillations taken out.
std::vector<Semitones> centreLine(std::span<const Semitones> contour, std::span<const Oscillation> oscillations);

}  // namespace cantoscope
