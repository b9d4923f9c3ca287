#include "ui/widgets/sheet.h"

namespace cantoscope::ui {

Sheet::Sheet(Painter& paint, Widgets& widgets, Rect screen)
    : paint_(paint),
      widgets_(widgets),
      screen_(screen),
      docked_(screen.width < 560),
      width_(docked_ ? screen.width : 520),
      padding_(docked_ ? 18 : 28) {}

void Sheet::standAside() {
    aside_ = true;
    docked_ = false;
    width_ = std::min(screen_.width - 16, 400.0F);
    padding_ = 18;
}

void Sheet::row(float height, Draw draw, float gapAfter) { rows_.push_back({height, std::move(draw), gapAfter}); }

void Sheet::heading(const std::string& words) {
    if (!rows_.empty()) rows_.back().gapAfter += theme::gap;
    row(
        20, [this, words](Rect rect) { widgets_.paragraph(rect, words, Font::Label, theme::text); }, 6);
}

void Sheet::paragraph(const std::string& words, Colour colour) {
    row(paint_.paragraphHeight(words, Font::Body, innerWidth()),
        [this, words, colour](Rect rect) { widgets_.paragraph(rect, words, Font::Body, colour); });
}

void Sheet::message(Role role, const std::string& name, const std::string& words, Colour colour) {
    if (words.empty()) return;
    row(paint_.paragraphHeight(words, Font::Body, innerWidth()), [this, role, name, words, colour](Rect rect) {
        widgets_.announce(rect, role, name, words);
        paint_.paragraph(rect, words, Font::Body, colour);
    });
}

void Sheet::buttons(std::vector<Offer> offers) {
    row(theme::touchTarget, [this, offers = std::move(offers)](Rect rect) {
        const float width = (rect.width + 8) / static_cast<float>(offers.size()) - 8;
        for (const auto& [button, action] : offers) widgets_.button(rect.cutLeft(width, 8), button, action);
    });
}

void Sheet::drawScrollMark(Rect card, float fraction) {
    const Rect track{card.right() - 7, screen_.y + 28, 4, screen_.height - 56};
    const float length = std::max(24.0F, track.height * screen_.height / (card.height + 24));
    paint_.fill({track.x, track.y + fraction * (track.height - length), track.width, length}, theme::faintText, 2);
}

void Sheet::show(const std::string& title, const Widgets::Action& close) {
    constexpr float radius = 16;
    const float margin = aside_ ? 8 : 12;
    float height = theme::touchTarget + 2 * padding_ - theme::gap;
    for (const Row& each : rows_) height += each.height + each.gapAfter;
    const float overflow = height + (docked_ ? 1 : 2) * margin - screen_.height;
    const float scrolled = widgets_.beginDialog(screen_, title, close, std::max(overflow, 0.0F));

    Rect card = screen_.centred(width_, height);
    if (docked_) card.y = screen_.bottom() - height;
    if (aside_) card.x = screen_.right() - width_ - margin;
    if (aside_ || overflow > 0) card.y = screen_.y + margin - scrolled;
    if (!aside_) paint_.fill(screen_, faded(theme::scrim, 0.78F));
    const Rect ground{card.x, card.y, card.width, card.height + (docked_ ? radius : 0)};
    paint_.fill(ground, theme::panel, radius);
    paint_.outline(ground, theme::outline, radius);

    if (overflow > 0) drawScrollMark(card, scrolled / overflow);

    Rect inside = card.inset(padding_, padding_ - 8);
    Rect bar = inside.cutTop(theme::touchTarget, 8);
    bar.width += 12;
    widgets_.button(bar.cutRight(theme::touchTarget), {"Close", Icon::Close, Look::Quiet, true}, close);
    paint_.text(bar, title, Font::Heading, theme::text);
    for (const Row& each : rows_) each.draw(inside.cutTop(each.height, each.gapAfter));
}

}  // namespace cantoscope::ui
