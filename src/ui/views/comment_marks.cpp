// The take's comments, in a lane under the time ruler.
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

Rect cutCommentLane(const Scene& scene, Rect& room) {
    return scene.details.comments.empty() || scene.session.isolated() ? Rect{} : room.cutBottom(32);
}

void drawCommentMarks(Scene& scene, const PlotScale& scale, Rect lane) {
    if (lane.height <= 0) return;
    constexpr float leastTag = theme::touchTarget;
    constexpr float padding = 7;
    Painter& paint = scene.paint;
    drawIcon(paint, Icon::Comment, {lane.x - 20, lane.centre().y + 2}, theme::comment);
    const Rect rail = lane.cutTop(3, 3);
    const auto xOf = [&](Seconds time) { return std::clamp(scale.xOf(time), lane.x, lane.right() - 2); };

    const std::vector<CommentMark>& comments = scene.details.comments;
    float taken = lane.x;
    for (size_t i = 0; i < comments.size(); ++i) {
        const auto& [span, text] = comments[i];
        if (span.high < scale.time.low || span.low > scale.time.high) continue;
        const float x = xOf(span.low);
        paint.fill({x, rail.y, xOf(span.high) - x + 2, rail.height}, theme::comment, 1);
        paint.fill({x, scale.rect.y, 1, rail.y - scale.rect.y}, faded(theme::comment, 0.3F));

        // A tag ends where the next begins. There is room for a comment and its answer at one moment; more than that
        // give way to each other, and the dialog lists them all.
        const bool last = i + 1 == comments.size() || comments[i + 1].span.low > scale.time.high;
        const float wanted = std::max(leastTag, scene.widgets.userTextWidth(text, Font::Caption) + 2 * padding);
        const float left = std::max(taken, last ? std::min(x, lane.right() - std::min(wanted, 160.0F)) : x);
        const float limit = last ? lane.right() : xOf(comments[i + 1].span.low) - 3;
        const Rect tag{left, lane.y, std::clamp(limit - left, leastTag, wanted), lane.height};
        if (left > x + 2 * leastTag || tag.right() > lane.right() + 1) continue;
        taken = tag.right() + 3;

        const std::string name = "Comment " + std::to_string(i + 1);
        paint.fill(tag, faded(theme::comment, 0.16F), 6);
        scene.widgets.userText(tag.inset(padding, 0), name, text, Font::Caption, theme::text);
        if (!scene.session.canPlay()) continue;
        // A finger's room reaches a little into the ruler above and the gap below.
        const Rect target{tag.x, tag.bottom() + 4 - theme::touchTarget, tag.width, theme::touchTarget};
        scene.widgets.describeButton(target, name + ", at " + clockText(span.low, 1), [&scene, at = span] {
            scene.session.select(at.low, at.high);
            askLibrary(scene, command::LibraryAction::Comments);
        });
    }
}

}  // namespace cantoscope::ui
