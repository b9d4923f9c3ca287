#include "ui/widgets/widgets.h"

namespace cantoscope::ui {
namespace {

constexpr float buttonRadius = 10;

struct ButtonColours {
    Colour ground;
    Colour ink;
};

ButtonColours coloursOfButton(const Button& button) {
    if (button.disabled) return {button.look == Look::Quiet ? 0 : theme::panel, theme::faintText};
    if (button.checked == true) return {faded(theme::accent, 0.14F), theme::accent};
    switch (button.look) {
        case Look::Raised: return {theme::raised, theme::text};
        case Look::Accent: return {theme::accent, theme::well};
        case Look::Record: return {theme::record, rgb(0xFFFFFF)};
        case Look::Quiet: break;
    }
    return {0, theme::quietText};
}

}  // namespace

void Widgets::beginFrame(Seconds elapsed) {
    controls_.clear();
    actions_.clear();
    sliders_.clear();
    hinted_.reset();
    elapsed_ = elapsed;
    easing_ = false;
}

bool Widgets::endFrame() {
    drawHint();
    if (controls_ != published_) {
        published_ = controls_;
        send_(command::Controls{published_});
    }
    return easing_;
}

void Widgets::drawHint() {
    if (!hinted_) return;
    const float width = paint_.textWidth(hinted_->name, Font::Caption) + 16;
    Rect hint = hinted_->rect.centred(width, 24);
    hint.y = hinted_->rect.y > 200 ? hinted_->rect.y - 28 : hinted_->rect.bottom() + 4;
    hint.x = std::max(4.0F, std::min(hint.x, paint_.width() - width - 4));
    paint_.fill(hint, theme::outline, 6);
    paint_.text(hint, hinted_->name, Font::Caption, theme::text, Align::Centre);
}

void Widgets::on(const event::Activate& activate) {
    if (const auto found = actions_.find(activate.id); found != actions_.end()) found->second();
}

void Widgets::on(const event::SetValue& change) {
    if (const auto found = sliders_.find(change.id); found != sliders_.end()) found->second(change.value);
}

void Widgets::button(Rect rect, const Button& button, Action action) {
    const std::string& id = button.id.empty() ? button.name : button.id;
    controls_.push_back(
        {id, button.checked ? Role::Toggle : Role::Button, button.name, rect, {}, button.disabled, button.checked});
    if (!button.disabled) actions_[id] = std::move(action);

    const auto [ground, ink] = coloursOfButton(button);
    const Rect face = button.look == Look::Quiet ? rect.inset(2, 4) : rect;
    paint_.fill(face, ground, buttonRadius);
    if (hovered_ == id && !button.disabled) {
        paint_.fill(face, faded(theme::text, 0.09F), buttonRadius);
        if (button.iconOnly) hinted_ = controls_.back();
    }
    if (button.iconOnly) return drawIcon(paint_, button.icon, rect.centre(), ink);

    const float iconRoom = button.icon == Icon::None ? 0 : iconSize + 8;
    Rect content =
        rect.centred(std::min(rect.width, iconRoom + paint_.textWidth(button.name, Font::Label)), rect.height);
    if (iconRoom > 0) drawIcon(paint_, button.icon, content.cutLeft(iconSize, 8).centre(), ink);
    paint_.text(content, button.name, Font::Label, ink);
}

void Widgets::choice(Rect rect, const std::string& name, std::initializer_list<const char*> options, int chosen,
                     const std::function<void(int)>& choose) {
    paint_.fill(rect.inset(0, 4), theme::background, 8);
    const float width = rect.width / static_cast<float>(options.size());
    int index = 0;
    for (const char* option : options) {
        const Rect cell = rect.cutLeft(width);
        const std::string id = name + ": " + option;
        const bool checked = index == chosen;
        controls_.push_back({id, Role::Radio, id, cell, {}, false, checked});
        actions_[id] = [choose, index] { choose(index); };
        if (checked) paint_.fill(cell.inset(2, 6), theme::outline, 6);
        paint_.text(cell, option, Font::CaptionBold, checked || hovered_ == id ? theme::text : theme::quietText,
                    Align::Centre);
        ++index;
    }
}

void Widgets::progress(Rect rect, const std::string& name, float fraction) {
    controls_.push_back(
        {name, Role::Progress, name, rect, {}, false, {}, ControlRange{std::floor(100 * fraction), 0, 100, 1}});
    paint_.fill(rect, theme::outline, rect.height / 2);
    paint_.fill(rect.cutLeft(rect.width * fraction), theme::accent, rect.height / 2);
}

void Widgets::paragraph(Rect rect, const std::string& text, Font font, Colour colour, Align align) {
    controls_.push_back({"text: " + text, Role::Text, "", rect, text});
    paint_.paragraph(rect, text, font, colour, align);
}

void Widgets::describe(Rect rect, Role role, const std::string& name, const std::string& text) {
    controls_.push_back({name, role, name, rect, text});
}

void Widgets::slider(Rect rect, const std::string& name, const std::string& text, ControlRange range, bool disabled,
                     std::function<void(double)> change) {
    controls_.push_back({name, Role::Slider, name, rect, text, disabled, {}, range});
    if (!disabled) sliders_[name] = std::move(change);
}

float Widgets::ease(const std::string& id, float target) {
    float& value = eased_.try_emplace(id, target).first->second;
    value = std::lerp(value, target, static_cast<float>(1 - std::exp(-elapsed_ / 0.06)));
    if (std::abs(value - target) < 0.002F) value = target;
    easing_ = easing_ || value != target;
    return value;
}

}  // namespace cantoscope::ui
