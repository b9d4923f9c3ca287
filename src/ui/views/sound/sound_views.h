// The controls for the app's own sounds, and their marks on the plot.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

void fillSoundDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog soundDialog{"Drone and metronome", fillSoundDialog};
void fillDelayDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog delayDialog{"Sound delay", fillDelayDialog};
/// Whether the drone or the metronome runs.
inline bool soundToolsRunning(const Scene& scene) {
    return scene.sound.instruments().droning() || scene.sound.instruments().ticking();
}
/// Over the note axis.
void drawKeyboard(Scene& scene, Rect axis, const PlotScale& scale);
/// Veils the stretches of the plot that hold the app's own sound, and says why.
void drawOwnSound(Scene& scene, const PlotScale& scale);
/// In a corner of the plot: the beat, and the drone's note.
void drawSoundBadge(Scene& scene, Rect plot);
/// In the transport; 48 wide.
void drawSpeedButton(Scene& scene, Rect rect);

}  // namespace cantoscope::ui
