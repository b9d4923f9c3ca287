#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

inline void fillSoundDialog(Scene&, Sheet&) {}
inline constexpr Dialog soundDialog{"Drone and metronome", fillSoundDialog};
/// Whether the drone or the metronome runs.
inline bool soundToolsRunning(const Scene&) { return false; }
/// Over the note axis.
inline void drawKeyboard(Scene&, Rect /*axis*/, const PlotScale&) {}
/// Veils the stretches of the plot that hold the app's own sound, and says why.
inline void drawOwnSound(Scene&, const PlotScale&) {}
/// In a corner of the plot: the beat, and the drone's note.
inline void drawSoundBadge(Scene&, Rect /*plot*/) {}
/// In the transport; 48 wide.
inline void drawSpeedButton(Scene&, Rect) {}

}  // namespace cantoscope::ui
