// The practice room: the list of exercises, and what joins the plot while one is open.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// The list of exercises. It has the whole width between header and transport.
void drawExercisesPage(Scene& scene, Rect rect);
/// Cuts a bar from the top of `room` while an exercise is on the plot, or the take has one.
void drawRoomBar(Scene& scene, Rect& room);
/// Whether `drawRoomPanel` takes the place of the read-outs.
bool roomPanelShown(const Scene& scene);
void drawRoomPanel(Scene& scene, Rect rect);
/// Stands in for the take and its lane while `Room::previewing`.
void drawExercisePreview(Scene& scene, const PlotScale& scale);
/// Under the contour, clipped to the plot.
void drawTargets(Scene& scene, const PlotScale& scale);
/// Over the contour, clipped to the plot.
void drawTargetLabels(Scene& scene, const PlotScale& scale);

}  // namespace cantoscope::ui
