// The pitch of a phrase as one unbroken line.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"
#include "voice/notes/frame_range.h"

namespace cantoscope {

/// The stretches of unbroken voice from frame `first` on. `accompanied` is as in `AnalyzerOptions`.
std::vector<FrameRange> findPhrases(std::span<const Frame> frames, size_t first, bool accompanied);

/// `phrase` starts and ends voiced. Gaps are filled with a straight line, and brief slips by an octave are put back.
std::vector<Semitones> phraseContour(std::span<const Frame> phrase);

}  // namespace cantoscope
