// Assignments, and a second take over the first.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// Cuts a bar from the top of `room` while two takes are compared, or the take is an assignment.
void drawComparisonBar(Scene& scene, Rect& room);
bool comparisonBarShown(const Scene& scene);
void drawAssignmentBar(Scene& scene, Rect& room);
/// The ground of both bars. Returns the place inside it, which has this height.
Rect cutTeachingBar(Scene& scene, Rect& room, float height);

/// Under the contour, clipped to the plot.
void drawOtherTake(Scene& scene, const PlotScale& scale);
/// One unbroken stretch of it, or its sample in the legend.
void drawOtherPhrase(Painter& paint, std::span<const Point> points, bool sounding);

/// The two ways in, which the Tools sheet and the toolbar offer while there is a finished take.
void startComparison(Scene& scene);
void startAssignment(Scene& scene);

struct AssignmentCard {
    const practice::Exercise* exercise;
    Widgets::Action open;
    Widgets::Action remove;
};
/// The assignments that the student has received, newest first.
std::vector<AssignmentCard> assignmentCards(Scene& scene);
/// Up to two more buttons for the exercise on the plot.
std::vector<Sheet::Offer> assignmentOffers(Scene& scene);
/// Shows the link that carries this exercise without sound.
void sendExercise(Scene& scene, const practice::Exercise& exercise);

}  // namespace cantoscope::ui
