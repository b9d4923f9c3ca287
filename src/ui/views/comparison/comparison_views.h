#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// Cuts a bar from the top of `room` while two takes are compared, or the take is an assignment.
inline void drawComparisonBar(Scene&, Rect& /*room*/) {}
/// Under the contour, clipped to the plot.
inline void drawOtherTake(Scene&, const PlotScale&) {}
/// The two ways in, which the Tools sheet and the toolbar offer while there is a finished take.
inline void startComparison(Scene&) {}
inline void startAssignment(Scene&) {}

}  // namespace cantoscope::ui
