// What the plot tells a singer during an attempt.
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

void drawCount(Scene& scene, Rect plot, int count) {
    Painter& paint = scene.paint;
    Rect card = plot.inset(8, 8).cutTop(std::min(plot.height - 16, 84.0F)).cutLeft(72);
    paint.fill(card, theme::tag(), 12);
    scene.widgets.describe(card, Role::Status, "Count-in", std::to_string(count));
    Rect dots = card.cutBottom(22).centred(14 * LeadIn::beats, 22);
    for (int beat = LeadIn::beats; beat > 0; --beat)
        paint.disc(dots.cutLeft(14).centre(), 4, beat >= count ? theme::accent : theme::outline);
    paint.text(card, std::to_string(count), Font::Note, theme::accent, Align::Centre);
}

void drawEarlierVerdict(Scene& scene, Rect plot, const std::string& verdict) {
    const std::string words = "Last key: " + verdict;
    const float width = std::min(plot.width - 16, 480.0F);
    const Font font = plot.height < 240 ? Font::Caption : Font::Body;
    Rect card = plot.inset(8, 8).cutTop(scene.paint.paragraphHeight(words, font, width - 24) + 20);
    card = card.centred(width, card.height);
    scene.paint.fill(card, theme::panel, 12);
    scene.paint.paragraph(card.inset(12, 10), words, font, theme::text);
}

}  // namespace

void drawPrompts(Scene& scene, const PlotScale& scale) {
    const Room& room = scene.room;
    const float now = scale.xOf(scene.session.position());
    scene.paint.fill({now - 1, scale.rect.y, 2, scale.rect.height}, faded(theme::accent, 0.7F));
    if (room.count() > 0) return drawCount(scene, scale.rect, room.count());
    if (room.stage() == Room::Stage::LeadIn && !room.earlierVerdict().empty())
        drawEarlierVerdict(scene, scale.rect, room.earlierVerdict());
}

}  // namespace cantoscope::ui
