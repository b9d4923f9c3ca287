// The widgets that show or take text.
#include "ui/widgets/widgets.h"

namespace cantoscope::ui {

void Widgets::paragraph(Rect rect, const std::string& text, Font font, Colour colour, Align align) {
    describeText(rect, text);
    paint_.paragraph(rect, text, font, colour, align);
}

void Widgets::describeText(Rect rect, const std::string& text) {
    controls_.push_back({"text: " + text, Role::Text, "", rect, text});
}

void Widgets::landmark(const std::string& name) {
    if (!controls_.empty() && controls_.back().role == Role::Landmark) controls_.pop_back();
    // The places of the controls in it count from its corner.
    controls_.push_back({name, Role::Landmark, name, {0, 0, paint_.width(), paint_.height()}});
}

void Widgets::describe(Rect rect, Role role, const std::string& name, const std::string& text) {
    controls_.push_back({name, role, name, rect, text});
}

void Widgets::announce(Rect rect, Role role, const std::string& name, const std::string& text) {
    describe(rect, role, name, text);
    controls_.back().announced = true;
}

void Widgets::userText(Rect rect, const std::string& name, const std::string& text, Font font, Colour colour) {
    describe(rect, Role::Status, name, text);
    controls_.back().lettering = letteringOf(font, colour);
}

float Widgets::userTextWidth(const std::string& text, Font font) const {
    // Scripts that the canvas's font lacks take up to an em a letter. In UTF-8 their letters start with these bytes.
    const auto foreign =
        std::count_if(text.begin(), text.end(), [](char byte) { return static_cast<uint8_t>(byte) >= 0xC4; });
    return 1.04F * paint_.textWidth(text, font) + 0.5F * letteringOf(font, 0).size * static_cast<float>(foreign) + 2;
}

void Widgets::cover(Rect rect) {
    for (Control& control : controls_) {
        if (control.role == Role::Status && control.rect.overlaps(rect)) control.lettering.reset();
    }
}

void Widgets::textInput(Rect rect, const std::string& name, std::string& value, Action submit) {
    // Safari on a phone zooms the page in on anything smaller.
    constexpr float fontSize = 16;
    paint_.fill(rect, theme::background, 10);
    paint_.outline(rect, theme::outline, 10);
    controls_.push_back({.id = name,
                         .role = Role::TextInput,
                         .name = name,
                         .rect = rect,
                         .text = value,
                         .lettering = Lettering{fontSize, false, theme::text}});
    texts_[name] = &value;
    actions_[name] = std::move(submit);
}

void Widgets::on(const event::SetText& change) {
    if (const auto found = texts_.find(change.id); found != texts_.end()) *found->second = change.text;
}

}  // namespace cantoscope::ui
