// The user's choices of how things are shown.
#pragma once

namespace cantoscope::ui {

enum class Page { Sing, Voice, Exercises, Progress };
enum class MarkerPlace { Lane, Spectrogram };
enum class GaugeStyle { Dial, Bar };
enum class SettingsTab { Tuning, Names, Picture, Microphone, General };

/// `Settings` stores the gauge, the markers and the mean.
struct Preferences {
    Page page = Page::Sing;
    MarkerPlace markerPlace = MarkerPlace::Lane;
    GaugeStyle gaugeStyle = GaugeStyle::Dial;
    bool showMean = true;
    /// Whether the panel with these choices is unfolded.
    bool optionsOpen = false;
    /// Whether the glottal pulse gives way to its figures.
    bool showGlottalFigures = false;
    /// Which panel the Voice view shows where it has room for only one.
    int voicePanel = 0;
    SettingsTab settingsTab = SettingsTab::Tuning;
};

}  // namespace cantoscope::ui
