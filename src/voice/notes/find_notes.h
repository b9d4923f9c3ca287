// Finds the notes in analysed frames. Allocates, so it is not for the audio thread.
#pragma once

#include <span>
#include <vector>

#include "voice/analysis.h"

namespace cantoscope {

/// In order of time, without overlap; times count from the first of `frames`. A note depends only on its phrase, which
/// is a stretch of unbroken voice. Takes linear time. `accompanied` is as in `AnalyzerOptions`.
std::vector<Note> findNotes(std::span<const Frame> frames, bool accompanied);

/// For a growing take whose notes were right when it had `framesBefore` frames. Redoes only the phrases that the new
/// frames touch, and leaves what `findNotes` would give.
void updateNotes(Analysis& analysis, size_t framesBefore);

}  // namespace cantoscope
