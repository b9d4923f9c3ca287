#include "ui/widgets/widgets.h"

namespace cantoscope::ui {
namespace {

constexpr float buttonRadius = 10;

struct ButtonColours {
    Colour ground;
    Colour ink;
};

ButtonColours coloursOfButton(const Button& button) {
    if (button.disabled) return {button.look == Look::Quiet ? 0 : theme::panel, theme::disabled};
    if (button.checked == true) return {faded(theme::accent, 0.14F), theme::accent};
    switch (button.look) {
        case Look::Raised: return {theme::raised, theme::text};
        case Look::Accent: return {theme::accent, theme::onAccent};
        case Look::Record: return {theme::record, theme::onRecord};
        case Look::Quiet: break;
    }
    return {0, theme::quietText};
}

}  // namespace

void Widgets::withdrawControls() {
    controls_.clear();
    actions_.clear();
    sliders_.clear();
    texts_.clear();
    hinted_.reset();
}

float Widgets::beginDialog(Rect screen, const std::string& title, Action close, float overflow) {
    withdrawControls();
    controls_.push_back({title, Role::Dialog, title, screen});
    return modal_.show(title, std::move(close), overflow);
}

void Widgets::beginFrame(Seconds elapsed) {
    withdrawControls();
    modal_.beginFrame();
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
    cover(hint);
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

    const std::string& label = button.label.empty() ? button.name : button.label;
    const float iconRoom = button.icon == Icon::None ? 0 : iconSize + 8;
    const Font font = iconRoom + paint_.textWidth(label, Font::Label) > rect.width ? Font::CaptionBold : Font::Label;
    Rect content = rect.centred(std::min(rect.width, iconRoom + paint_.textWidth(label, font)), rect.height);
    if (iconRoom > 0) drawIcon(paint_, button.icon, content.cutLeft(iconSize, 8).centre(), ink);
    paint_.text(content, label, font, ink);
}

void Widgets::describeButton(Rect rect, const std::string& name, Action action) {
    controls_.push_back({name, Role::Button, name, rect});
    actions_[name] = std::move(action);
}

void Widgets::describeProgress(Rect rect, const std::string& name, float fraction) {
    controls_.push_back(
        {name, Role::Progress, name, rect, {}, false, {}, ControlRange{std::floor(100 * fraction), 0, 100, 1}});
}

void Widgets::progress(Rect rect, const std::string& name, float fraction) {
    describeProgress(rect, name, fraction);
    paint_.fill(rect, theme::outline, rect.height / 2);
    paint_.fill(rect.cutLeft(rect.width * fraction), theme::accent, rect.height / 2);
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
