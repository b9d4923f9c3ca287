#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// It has the whole width between header and transport.
inline void drawProgressPage(Scene&, Rect) {}
/// Cuts a bar from the top of `room` while the range test runs or a hint shows.
inline void drawGuidance(Scene&, Rect& /*room*/) {}
/// Over everything on the plot; `area` is the plot with its lane.
inline void drawGuidanceMarks(Scene&, const PlotScale&, Rect /*area*/) {}
/// Closes any dialog, and shows the hints from the first.
inline void showHints(Scene&) {}
inline void fillRangeDialog(Scene&, Sheet&) {}
inline constexpr Dialog rangeDialog{"Find my range", fillRangeDialog};

}  // namespace cantoscope::ui
