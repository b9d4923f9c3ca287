#include "ui/widgets/stepper.h"

namespace cantoscope::ui {

void drawStepper(Painter& paint, Widgets& widgets, Rect rect, const Stepper& stepper,
                 const std::function<void(int)>& change) {
    paint.fill(rect.inset(0, 4), theme::background, 8);
    const auto button = [&](Rect place, const std::string& way, Icon icon, int by) {
        const int next = std::clamp(stepper.value + by, stepper.limits.low, stepper.limits.high);
        widgets.button(place, {stepper.name + ": " + way, icon, Look::Quiet, true, next == stepper.value},
                       [change, next] { change(next); });
    };
    button(rect.cutLeft(theme::touchTarget), stepper.down, Icon::Minus, -stepper.step);
    const Rect plus = rect.cutRight(theme::touchTarget);
    widgets.announce(rect, Role::Status, stepper.name, stepper.text);
    const bool fits = paint.textWidth(stepper.text, Font::Label) <= rect.width;
    paint.text(rect, stepper.text, fits ? Font::Label : Font::CaptionBold, theme::text, Align::Centre);
    button(plus, stepper.up, Icon::Plus, stepper.step);
}

Rect drawRowLabel(Painter& paint, Rect row, std::string_view label, float controlWidth) {
    const Rect control = row.cutRight(std::min(controlWidth, row.width - paint.textWidth(label, Font::Body) - 8), 8);
    paint.text(row, label, Font::Body, theme::quietText);
    return control;
}

}  // namespace cantoscope::ui
