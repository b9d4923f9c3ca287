// Marks where the voice changes register, with the direction and the note.
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawRegisterBreaks(Scene& scene, const PlotScale& scale, Rect area) {
    constexpr float closestLines = 8;
    constexpr float tagHeight = 20;
    Painter& paint = scene.paint;
    std::span<const RegisterBreak> all = scene.session.summary().breaks();
    if (scene.session.timbreUnreliable()) all = {};
    const auto firstFrom = [&](Seconds time) {
        return std::partition_point(all.begin(), all.end(), [&](const RegisterBreak& at) { return at.time < time; });
    };
    const auto first = firstFrom(scale.time.low);
    const auto inView = all.subspan(first - all.begin(), firstFrom(scale.time.high) - first);
    scene.widgets.describe({area.x, area.y, 1, 1}, Role::Status, "Register breaks", breaksText(inView));

    float lastLine = -closestLines;
    for (const RegisterBreak& change : inView) {
        const float x = scale.xOf(change.time);
        if (x - lastLine < closestLines) continue;
        lastLine = x;
        paint.fill({x - 0.5F, area.y, 1, area.height}, faded(change.toHead ? theme::head : theme::chest, 0.55F));
    }

    // The tags keep above the contour.
    const float top = area.y + 12;
    // Breaks to head are tagged in the upper row and breaks to chest in the lower, so neighbours seldom collide.
    std::array<float, 2> rowEnds{};
    for (const RegisterBreak& change : inView) {
        const float x = scale.xOf(change.time);
        const Colour colour = change.toHead ? theme::head : theme::chest;
        const std::string words = breakText(change);
        const float width = paint.textWidth(words, Font::CaptionBold) + 28;
        Rect tag{std::max(area.x, std::min(x - width / 2, area.right() - width)),
                 change.toHead ? top : top + tagHeight + 3, width, tagHeight};
        float& rowEnd = rowEnds[change.toHead ? 1 : 0];
        if (tag.x < rowEnd) continue;
        rowEnd = tag.right() + 4;
        paint.fill(tag, theme::panel, 6);
        paint.outline(tag, faded(colour, 0.7F), 6);
        const Point arrow = tag.cutLeft(21).centre();
        const float tip = change.toHead ? -4 : 4;
        paint.triangle({arrow.x + tip + 1, arrow.y - tip}, {arrow.x + 1, arrow.y + tip},
                       {arrow.x - tip + 1, arrow.y - tip}, colour);
        paint.text(tag, words, Font::CaptionBold, theme::text);
    }
}

}  // namespace cantoscope::ui
