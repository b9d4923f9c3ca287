// What the Settings dialog sets. The default of each is its value here.
#pragma once

#include "ui/bridge/settings_messages.h"
#include "ui/spectrogram/column_analyzer.h"
#include "ui/state/notation.h"
#include "ui/state/plot_scale.h"

namespace cantoscope::ui {

inline constexpr Range<int> referenceALimits{392, 466};
inline constexpr Range<int> transpositionLimits{-12, 12};
inline constexpr Range<int> contrastLimits{0, 10};

struct Choices {
    Notation notation;
    ThemeChoice theme = ThemeChoice::Dark;
    PitchAxis axis = PitchAxis::Notes;
    WindowLength window = WindowLength::Medium;
    int contrast = 5;
    Microphone microphone;

    /// How far below the loudest sound the spectrogram's colours reach.
    Decibels spectrogramDepth() const { return 96 - 6 * static_cast<float>(contrast); }
    bool operator==(const Choices&) const = default;
};

}  // namespace cantoscope::ui
