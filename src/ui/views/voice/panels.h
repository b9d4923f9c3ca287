// The panels of the Voice view.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

struct PanelWords {
    std::string title;
    /// What the panel shows, in a few words.
    std::string purpose;
    /// What it shows now, for screen readers; or, if it is `empty`, for everyone the reason why.
    std::string reading;
    bool empty = false;
};

/// Draws a panel's card and words, and returns the room for its picture, unless it is empty.
/// `reserved` is the width left free beside the title.
std::optional<Rect> drawVoicePanel(Scene& scene, Rect rect, const PanelWords& words, float reserved = 0);
/// Why a panel that needs a sung note has none.
std::string whyNoNote(const Scene& scene);
/// Why `what`, which is measured only up to the pitch `highest`, is missing from the picture.
std::string whyUnmeasured(const Scene& scene, const VoicePicture& picture, Hertz highest, const std::string& what);

void drawWaveformPanel(Scene& scene, Rect rect, const VoicePicture& picture);
void drawPulsePanel(Scene& scene, Rect rect, const VoicePicture& picture);
void drawSpectrumPanel(Scene& scene, Rect rect, const VoicePicture& picture);
void drawDelaysPanel(Scene& scene, Rect rect, const VoicePicture& picture);
void drawVowelChartPanel(Scene& scene, Rect rect, const VoicePicture& picture);

}  // namespace cantoscope::ui
