// The words for targets and their scores.
#pragma once

#include "ui/state/room/attempt.h"

namespace cantoscope::ui {

enum class Grade { Good, Fair, Poor, Unsure };
Grade gradeOf(const practice::Mark& mark);
/// "92", or "unsure".
std::string markText(const practice::Mark& mark);

/// "C4", or for a glide "C4 to C5".
std::string targetName(const practice::TargetNote& note);
/// "chest", "head, vibrato", "ee"; empty if only the pitch is asked for.
std::string goalText(const practice::TargetNote& note);

/// One of the things that a note is scored on.
struct Aspect {
    std::string name;
    practice::Mark mark;
    /// What was measured, or why it is unsure.
    std::string words;
};
/// Leaves out what was neither asked for nor heard. One that was only heard has the doubt `NotAsked`.
std::vector<Aspect> aspectsOf(const practice::TargetNote& target, const practice::NoteScore& score);
/// All of it in one line, for screen readers. `score` is null for a target outside the take.
std::string spokenScore(const practice::TargetNote& target, const practice::NoteScore* score);

/// The sentences about an attempt at an exercise of so many targets.
std::string verdictOn(const Outcome& outcome, size_t targets);

}  // namespace cantoscope::ui
