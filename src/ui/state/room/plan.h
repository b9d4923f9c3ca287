// An exercise in the key and at the pace that the singer has chosen.
#pragma once

#include "practice/catalogue.h"
#include "ui/geometry.h"

namespace cantoscope::ui {

struct Plan {
    /// A built-in exercise is written in this key.
    static constexpr int writtenKey = 60;
    static constexpr Range<int> paces{50, 150};
    static constexpr int paceStep = 10;

    practice::Exercise written;
    /// Empty for an assignment.
    std::optional<practice::ExerciseKind> kind;
    /// Semitones above the written key.
    int shift = 0;
    /// Percent of the written tempo.
    int pace = 100;

    static Plan builtIn(practice::ExerciseKind kind) { return {practice::makeExercise(kind, writtenKey), kind}; }

    /// With the shift and the pace applied.
    practice::Exercise sung() const;
    /// The note that it starts on.
    int key() const;
    /// The shifts that keep every target within `range`. `low` is above `high` if there is none.
    Range<int> shiftsWithin(practice::NoteRange range) const;
    /// "Five-note scale in C4".
    std::string title() const;

    bool operator==(const Plan&) const = default;
};

}  // namespace cantoscope::ui
