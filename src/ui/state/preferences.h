// The user's choices of how things are shown.
#pragma once

namespace cantoscope::ui {

enum class MarkerPlace { Lane, Spectrogram };
enum class GaugeStyle { Dial, Bar };

struct Preferences {
    MarkerPlace markerPlace = MarkerPlace::Lane;
    GaugeStyle gaugeStyle = GaugeStyle::Dial;
    bool showMean = true;
    /// On a small screen, whether the panel with these choices is unfolded.
    bool optionsOpen = false;
};

}  // namespace cantoscope::ui
