#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// The list of exercises. It has the whole width between header and transport.
inline void drawExercisesPage(Scene&, Rect) {}
/// Cuts a bar from the top of `room` while an exercise is on the plot.
inline void drawRoomBar(Scene&, Rect& /*room*/) {}
/// Whether `drawRoomPanel` takes the place of the read-outs.
inline bool roomPanelShown(const Scene&) { return false; }
inline void drawRoomPanel(Scene&, Rect) {}
/// Stands in for the take and its lane while `Room::previewing`.
inline void drawExercisePreview(Scene&, const PlotScale&) {}
/// Under the contour, clipped to the plot.
inline void drawTargets(Scene&, const PlotScale&) {}
/// Over the contour, clipped to the plot.
inline void drawTargetLabels(Scene&, const PlotScale&) {}

}  // namespace cantoscope::ui
