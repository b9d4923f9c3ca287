// The built-in exercises.
#pragma once

#include <array>
#include <string_view>

#include "practice/exercise.h"

namespace cantoscope::practice {

enum class ExerciseKind : uint8_t {
    HeldNote,
    FiveNoteScale,
    MinorFiveNoteScale,
    MajorScale,
    MinorScale,
    Arpeggio,
    MinorArpeggio,
    Siren,
    ChestThenHead,
    Passaggio,
    IntoVibrato,
    FiveVowels,
};
inline constexpr size_t exerciseKindCount = 12;

struct CatalogueEntry {
    ExerciseKind kind;
    /// For stored records: it never changes.
    std::string_view id;
    /// These three are ASCII. `instructions` says what to do and `purpose` what for, in one sentence each.
    std::string_view title;
    std::string_view instructions;
    std::string_view purpose;
};

/// In the order of `ExerciseKind`, which is the order to show them in.
const std::array<CatalogueEntry, exerciseKindCount>& catalogue();
inline const CatalogueEntry& entryOf(ExerciseKind kind) { return catalogue()[static_cast<size_t>(kind)]; }
std::optional<ExerciseKind> kindWithId(std::string_view id);

/// `key` is the exercise's first note, which is also its lowest.
Exercise makeExercise(ExerciseKind kind, int key);

}  // namespace cantoscope::practice
