// The pitch of a phrase as one unbroken line.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"

namespace cantoscope {

/// `phrase` starts and ends voiced. Gaps are filled with a straight line, and brief slips by an octave are put back.
std::vector<Semitones> phraseContour(std::span<const Frame> phrase);

}  // namespace cantoscope
