// What ties a take to the exercise that was sung in it. It is stored with the take; see docs/students.md.
#pragma once

#include <span>

#include "dsp/result.h"
#include "practice/score.h"
#include "ui/bridge/messages.h"
#include "ui/state/room/plan.h"

namespace cantoscope::ui {

inline constexpr const char* attemptAnnotation = "attempt";

struct Attempt {
    Plan plan;
    /// The time in the take at which the first target starts, with the delay from output to input added. Below 0 if
    /// that part has been trimmed away.
    Seconds offset = 0;
    /// The reference that the exercise sounded in.
    Hertz a4 = concertA;
    /// The time in the take from which the device missed some of the singing. Nothing after it is scored, since the
    /// singer may have gone on while the take's clock stood still.
    std::optional<Seconds> interruption;

    /// The end of what can be scored in a take of this duration.
    Seconds heardUntil(Seconds duration) const { return std::min(duration, interruption.value_or(duration)); }
};

Result<std::string> formatAttempt(const Attempt& attempt);
/// The text may come from a link. `trimmed` is `TakeDetails::annotationShift`.
Result<Attempt> parseAttempt(std::string_view text, Seconds trimmed = 0);

/// A take that was stopped early, interrupted or trimmed is scored on the targets that it holds.
struct Outcome {
    /// Those targets, as an exercise of their own, and its score. Both have no notes if the take holds none.
    practice::Exercise held;
    practice::Score score;
    /// The index of the first of them in the whole exercise.
    size_t first = 0;
    /// Whether an interruption cut them short.
    bool interrupted = false;

    /// Null for any other target.
    const practice::NoteScore* ofTarget(size_t index) const {
        return index >= first && index - first < score.notes.size() ? &score.notes[index - first] : nullptr;
    }
};

/// `ownSound` is where the take may hold the app's own sound: see `readOwnSound`.
Outcome outcomeOf(const Attempt& attempt, const Analysis& analysis, std::span<const TimeRange> ownSound);

}  // namespace cantoscope::ui
