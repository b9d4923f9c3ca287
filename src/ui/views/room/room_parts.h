// What the practice room's views share.
#pragma once

#include "ui/state/room/score_wording.h"
#include "ui/views/room/room_views.h"

namespace cantoscope::ui {

Colour colourOf(Grade grade);
/// A tick, a wave, a cross or a question mark, `gradeSignSize` wide.
void drawGradeSign(Painter& paint, Point centre, Grade grade);
inline constexpr float gradeSignSize = 10;
/// The sign and the number, or the sign alone where there is no score, in the middle of `rect`.
void drawMark(Painter& paint, Rect rect, const practice::Mark& mark, Font font);
/// That of its register, if one is asked for.
Colour colourOfTarget(const practice::TargetNote& note);

/// `name` is its accessible name. `remove` may be empty.
struct ExerciseCard {
    std::string name;
    Plan plan;
    Widgets::Action open;
    Widgets::Action remove;
};
void drawExerciseCard(Scene& scene, Rect rect, const ExerciseCard& card);

/// Side by side, in equal widths.
void drawOffers(Scene& scene, Rect rect, const std::vector<Sheet::Offer>& offers);
void drawKeyStepper(Scene& scene, Rect rect);
void drawTempoStepper(Scene& scene, Rect rect);
std::vector<Sheet::Offer> octaveOffers(Scene& scene);
std::vector<Sheet::Offer> optionToggles(Scene& scene);
/// An assignment's own buttons, or the one that sends a built-in exercise.
std::vector<Sheet::Offer> exerciseOffers(Scene& scene);
void fillExerciseOptions(Scene& scene, Sheet& sheet);

/// The panel's inside after an attempt.
void drawScores(Scene& scene, Rect rect, const Outcome& outcome);
/// The target that is selected or under the cursor.
std::optional<size_t> chosenTarget(const Scene& scene);
/// The height in which `drawNoteButtons` shows them all.
float noteButtonsHeight(const Scene& scene, float width);
/// One for each target, in pages if they do not fit.
void drawNoteButtons(Scene& scene, Rect rect, const Outcome& outcome);

/// Where the targets lie on a plot.
struct TargetPlaces {
    const Room& room;
    const PlotScale& scale;

    float xOf(Seconds time) const { return scale.xOf(room.offset() + time); }
    float yOf(Semitones pitch) const { return scale.yOf(pitch + room.detune()); }
    /// Half a semitone to either side, within what can be seen and what leaves room for words.
    float thicknessAt(Semitones pitch) const { return std::clamp(scale.pixelsPerNote(pitch), 9.0F, 34.0F); }
    /// The first that is in view, and the one after the last.
    Range<size_t> inView() const;
};

/// What to do during the lead-in, and the line that the targets cross.
void drawPrompts(Scene& scene, const PlotScale& scale);

}  // namespace cantoscope::ui
