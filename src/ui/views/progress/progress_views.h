// The hints, the range test and the Progress page.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// It has the whole width between header and transport.
void drawProgressPage(Scene& scene, Rect rect);
/// Cuts a bar from the top of `room` while the range test runs or a hint shows.
void drawGuidance(Scene& scene, Rect& room);
/// Over everything on the plot; `area` is the plot with its lane.
void drawGuidanceMarks(Scene& scene, const PlotScale& scale, Rect area);
/// Empty while the screen is busy with something else.
std::optional<Hint> shownHint(const Scene& scene);
/// Closes any dialog, and shows the hints from the first.
void showHints(Scene& scene);
void startRangeTest(Scene& scene);

// The charts of the Progress page, without their cards.
void drawVoiceMap(Scene& scene, Rect rect);
void drawRangeTrend(Scene& scene, Rect rect);
void drawIntonationTrend(Scene& scene, Rect rect);
void drawVibratoTrend(Scene& scene, Rect rect);

void fillRangeDialog(Scene& scene, Sheet& sheet);
void fillStudentsDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog rangeDialog{"Find my range", fillRangeDialog};
inline constexpr Dialog studentsDialog{"Whose progress?", fillStudentsDialog};

/// The user has no name in the library.
inline std::string singerLabel(const std::string& student) { return student.empty() ? "Me" : student; }

}  // namespace cantoscope::ui
