// The marks of one note. docs/scoring.md gives the reasons for their thresholds.
#pragma once

#include "practice/score.h"
#include "practice/scoring/sung_line.h"

namespace cantoscope::practice {

struct FoundNote {
    const SungLine& line;
    /// In the octave sung.
    const TargetNote& target;
    FrameRange frames;
    /// The sung frames that are judged: without the way into the note and out of it.
    std::vector<size_t> body;

    /// The share of the body in which the input had this fault.
    float shareWith(InputProblem problem) const {
        const auto count =
            std::count_if(body.begin(), body.end(), [&](size_t i) { return line.frames[i].inputProblem == problem; });
        return static_cast<float>(count) / static_cast<float>(body.size());
    }
};

/// Comes first, and finds the body. The others are only for a note whose pitch got a score.
void markPitch(FoundNote& note, NoteScore& score);
/// The part of `markPitch` for a glide.
Mark markGlide(const FoundNote& note, NoteScore& score);
void markSteadiness(const FoundNote& note, NoteScore& score);
void markVibrato(const FoundNote& note, NoteScore& score);
void markRegister(const FoundNote& note, NoteScore& score);
void markVowel(const FoundNote& note, NoteScore& score);

/// A register score of this size is right about 92 times in 100.
inline constexpr float clearRegisterScore = 0.6F;
/// B3 to A4, where the register model was tried on real singers. Elsewhere only an overwhelming score is believed.
inline bool registerProvenAt(long note) { return note >= 59 && note <= 69; }
inline constexpr float overwhelmingRegisterScore = 0.8F;
/// Nearer than this to its target, a note is that note out of tune.
inline constexpr Cents wrongNoteDistance = 70;

/// A long note that was let go well before its end.
inline constexpr float wellHeldShare = 0.7F;
inline bool endedEarly(const TargetNote& target, const NoteScore& score) {
    return target.length() >= 1.5 && score.heldShare < wellHeldShare;
}

}  // namespace cantoscope::practice
