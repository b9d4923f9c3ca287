#pragma once

#include "ui/views/views.h"

namespace cantoscope::practice {
struct Exercise;
}

namespace cantoscope::ui {

/// Cuts a bar from the top of `room` while two takes are compared, or the take is an assignment.
inline void drawComparisonBar(Scene&, Rect& /*room*/) {}
/// Under the contour, clipped to the plot.
inline void drawOtherTake(Scene&, const PlotScale&) {}
/// The two ways in, which the Tools sheet and the toolbar offer while there is a finished take.
inline void startComparison(Scene&) {}
inline void startAssignment(Scene&) {}

struct AssignmentCard {
    const practice::Exercise* exercise;
    Widgets::Action open;
    Widgets::Action remove;
};
/// The assignments that the student has received, newest first.
inline std::vector<AssignmentCard> assignmentCards(Scene&) { return {}; }
/// Up to two more buttons for the exercise on the plot.
inline std::vector<Sheet::Offer> assignmentOffers(Scene&) { return {}; }
/// Shows the link that carries this exercise without sound.
inline void sendExercise(Scene&, const practice::Exercise&) {}

}  // namespace cantoscope::ui
