// A modal dialog: a card in the middle of a wide screen, a sheet at the bottom of a narrow one.
#pragma once

#include "ui/widgets/widgets.h"

namespace cantoscope::ui {

/// Collects rows from top to bottom, then `show` sizes the card to them. One that is taller than the screen scrolls.
class Sheet {
public:
    using Draw = std::function<void(Rect)>;
    struct Offer {
        Button button;
        Widgets::Action action;
    };

    Sheet(Painter& paint, Widgets& widgets, Rect screen);

    /// Whether rows should take their compact form, as on a phone held sideways.
    bool onLowScreen() const { return screen_.height < 460; }

    /// Puts the card in the top right corner and dims nothing, so that its effect can be seen. Call before any row.
    void standAside();

    void row(float height, Draw draw, float gapAfter = theme::gap);
    void heading(const std::string& words);
    void paragraph(const std::string& words, Colour colour = theme::quietText);
    /// A paragraph that screen readers speak as it appears or changes. Nothing if `words` is empty.
    void message(Role role, const std::string& name, const std::string& words, Colour colour);
    /// Side by side, in equal widths.
    void buttons(std::vector<Offer> offers);

    /// Everything drawn before is dimmed and out of reach. Esc and the Close button call `close`.
    void show(const std::string& title, const Widgets::Action& close);

private:
    struct Row {
        float height;
        Draw draw;
        float gapAfter;
    };

    /// Shows that there is more, and how far it is scrolled.
    void drawScrollMark(Rect card, float fraction);
    float innerWidth() const { return width_ - 2 * padding_; }

    Painter& paint_;
    Widgets& widgets_;
    Rect screen_;
    bool docked_;
    bool aside_ = false;
    float width_;
    float padding_;
    std::vector<Row> rows_;
};

}  // namespace cantoscope::ui
