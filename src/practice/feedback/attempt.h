// A scored attempt, and the words for its parts. A clause has no capital and no full stop; empty means nothing to say.
#pragma once

#include "practice/feedback.h"

namespace cantoscope::practice {

struct ScoredAttempt {
    /// In the octave sung.
    std::vector<TargetNote> targets;
    const Score& score;
    const NoteNamer& nameOf;

    /// Such as "the top note", "the second note" or "E4 on the way down".
    std::string place(size_t index) const;
    /// The notes for which `holds(NoteScore)`.
    template <typename Test>
    std::vector<size_t> notesWhere(Test holds) const {
        std::vector<size_t> found;
        for (size_t i = 0; i < score.notes.size(); ++i) {
            if (holds(score.notes[i])) found.push_back(i);
        }
        return found;
    }
};

/// The clause about what most needs work.
std::string mainFault(const ScoredAttempt& attempt);

/// The least steady note, if it is unsteady enough to remark on.
std::optional<size_t> unsteadyNote(const ScoredAttempt& attempt);

/// Rounded, without its sign.
inline std::string wholeNumber(float value) { return std::to_string(std::lround(std::abs(value))); }

}  // namespace cantoscope::practice
