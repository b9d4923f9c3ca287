// Scores one recording against targets that it should meet, and against targets that it should miss.
#pragma once

#include "cli/manifest.h"
#include "practice/from_take.h"

namespace cantoscope {

/// What one note, or for some trials a whole take, was told.
struct NoteVerdict {
    std::string trial;
    std::string verdict;
};

/// `sung` has the pitches that were sung, as something other than our analysis measured them.
void tryPitches(const practice::TakeExercise& sung, const Analysis& analysis, std::vector<NoteVerdict>& verdicts);

/// Asks for the row's vowel, register or vibrato, and then for another.
void tryGoals(const practice::TakeExercise& sung, const Analysis& analysis, const ManifestRow& row,
              std::vector<NoteVerdict>& verdicts);

}  // namespace cantoscope
