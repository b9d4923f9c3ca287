// The widgets that choose one of several options.
#include "ui/widgets/widgets.h"

namespace cantoscope::ui {
namespace {

/// Each is as wide as its words, or a finger, and an equal share of what is left.
std::vector<Rect> cellsFor(const Painter& paint, Rect rect, const std::vector<std::string>& options) {
    const auto widthOf = [&paint](const std::string& option) {
        return std::max(paint.textWidth(option, Font::Label), theme::touchTarget);
    };
    float spare = rect.width;
    for (const std::string& option : options) spare -= widthOf(option);
    std::vector<Rect> cells;
    cells.reserve(options.size());
    for (const std::string& option : options)
        cells.push_back(rect.cutLeft(widthOf(option) + spare / static_cast<float>(options.size())));
    return cells;
}

}  // namespace

Colour Widgets::radio(Rect cell, const std::string& id, bool checked, Action action) {
    controls_.push_back({id, Role::Radio, id, cell, {}, false, checked});
    actions_[id] = std::move(action);
    return checked || hovered_ == id ? theme::text : theme::quietText;
}

void Widgets::choice(Rect rect, const std::string& name, const std::vector<std::string>& options, int chosen,
                     const std::function<void(int)>& choose) {
    paint_.fill(rect.inset(0, 4), theme::background, 8);
    const float width = rect.width / static_cast<float>(options.size());
    const Font font = rect.height > theme::touchTarget ? Font::Label : Font::CaptionBold;
    for (int index = 0; index < std::ssize(options); ++index) {
        const Rect cell = rect.cutLeft(width);
        const Colour ink = radio(cell, name + ": " + options[index], index == chosen, [=] { choose(index); });
        if (index == chosen) paint_.fill(cell.inset(2, 6), theme::outline, 6);
        paint_.text(cell, options[index], font, ink, Align::Centre);
    }
}

void Widgets::tabs(Rect rect, const std::string& name, const std::vector<std::string>& options, int chosen,
                   const std::function<void(int)>& choose) {
    const std::vector<Rect> cells = cellsFor(paint_, rect, options);
    for (int index = 0; index < std::ssize(options); ++index) {
        const Rect cell = cells[index];
        const Colour ink = radio(cell, name + ": " + options[index], index == chosen, [=] { choose(index); });
        paint_.text(cell, options[index], Font::Label, ink, Align::Centre);
        if (index == chosen) paint_.fill(cell.centred(40, cell.height - 10).cutBottom(2), theme::accent, 1);
    }
}

void Widgets::pills(Rect rect, const std::string& name, const std::vector<std::string>& options, int chosen,
                    const std::function<void(int)>& choose) {
    paint_.fill(rect.inset(0, 5), theme::panel, 17);
    const std::vector<Rect> cells = cellsFor(paint_, rect, options);
    for (int index = 0; index < std::ssize(options); ++index) {
        const Rect cell = cells[index];
        const Colour ink = radio(cell, name + ": " + options[index], index == chosen, [=] { choose(index); });
        if (index == chosen) paint_.fill(cell.inset(2, 7), faded(theme::accent, 0.16F), 15);
        paint_.text(cell, options[index], Font::Label, index == chosen ? theme::accent : ink, Align::Centre);
    }
}

}  // namespace cantoscope::ui
