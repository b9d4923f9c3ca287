// A value between a minus and a plus button, and the label that goes beside a control.
#pragma once

#include "ui/widgets/widgets.h"

namespace cantoscope::ui {

struct Stepper {
    /// The value's accessible name. The buttons are "NAME: less" and "NAME: more", or as `down` and `up` say.
    std::string name;
    /// The value in words, with its unit.
    std::string text;
    int value = 0;
    Range<int> limits;
    int step = 1;
    std::string down = "less";
    std::string up = "more";
};

/// Room for the two buttons and about nine letters.
inline constexpr float stepperWidth = 2 * theme::touchTarget + 84;

/// `change` gets the new value, which is within the limits.
void drawStepper(Painter& paint, Widgets& widgets, Rect rect, const Stepper& stepper,
                 const std::function<void(int)>& change);

/// Writes `label` on the left of a row, and returns the place on its right for a control.
Rect drawRowLabel(Painter& paint, Rect row, std::string_view label, float controlWidth = stepperWidth);

}  // namespace cantoscope::ui
