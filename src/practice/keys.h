// The keys in which a singer can sing a built-in exercise.
#pragma once

#include "dsp/result.h"
#include "practice/catalogue.h"

namespace cantoscope::practice {

/// Until the range test has been taken: G3 to G4, which most voices can reach.
inline constexpr NoteRange defaultRange{55, 67};

struct Singer {
    std::optional<NoteRange> range;
    /// Where this voice changes between chest and head.
    std::optional<Semitones> passaggio;
};

/// Every semitone from `lowest` to `highest` is a key for `makeExercise`.
struct Keys {
    int lowest = 0;
    int highest = 0;
    /// The one to start in.
    int first = 0;

    /// Stays put at either end.
    int step(int key, int semitones) const noexcept { return std::clamp(key + semitones, lowest, highest); }
};

/// In each of these keys every note is within the singer's range, and a register exercise lies round the passaggio.
/// Fails, saying why, when there is no such key.
Result<Keys> keysFor(ExerciseKind kind, const Singer& singer);

/// The singer's own if known, and otherwise the usual one for such a range.
Semitones passaggioOf(const Singer& singer);

}  // namespace cantoscope::practice
