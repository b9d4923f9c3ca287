// Turns a teacher's take into an exercise.
#pragma once

#include "dsp/result.h"
#include "practice/exercise.h"
#include "voice/analysis.h"

namespace cantoscope::practice {

struct TakeExercise {
    /// Without a title or instructions.
    Exercise exercise;
    /// The time in the take at which the first target starts.
    Seconds start = 0;
};

/// Targets are the whole notes nearest to those sung within `span`, and the slides between them. A register or a
/// vibrato is asked for only where the take surely has it. Fails when there is no singing, or too much for an exercise.
Result<TakeExercise> exerciseFromTake(const Analysis& analysis, TimeRange span, Hertz a4);

}  // namespace cantoscope::practice
