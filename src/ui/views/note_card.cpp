// The note being sung, with a tuner's needle.
#include "ui/state/wording.h"
#include "ui/views/note_names.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

constexpr Cents inTuneCents = 10;

Colour tuningColour(Cents cents) { return std::abs(std::round(cents)) <= inTuneCents ? theme::good : theme::accent; }

void drawTuner(Scene& scene, Rect rect, std::optional<Cents> cents) {
    Painter& paint = scene.paint;
    const auto xOf = [&](Cents offset) { return rect.centre().x + offset / 100 * (rect.width - 4); };
    const Rect track = rect.inset(0, rect.height / 6);
    paint.fill({xOf(-inTuneCents), track.y, xOf(inTuneCents) - xOf(-inTuneCents), track.height},
               faded(theme::good, 0.12F), 4);
    for (int offset = -50; offset <= 50; offset += rect.width < 200 ? 10 : 5) {
        const float height = track.height * (offset == 0 ? 1 : (offset % 10 == 0 ? 0.5F : 0.25F));
        paint.fill({xOf(static_cast<Cents>(offset)) - 0.5F, track.centre().y - height / 2, 1, height},
                   offset == 0 ? theme::quietText : theme::faintText);
    }
    if (!cents) return;
    const float x = xOf(100 * scene.widgets.ease("tuner", *cents / 100));
    paint.fill({x - 5, rect.y - 2, 10, rect.height + 4}, faded(tuningColour(*cents), 0.18F), 5);
    paint.fill({x - 2, rect.y, 4, rect.height}, tuningColour(*cents), 2);
}

/// A reading that is not in concert pitch says so, since the setting may be long forgotten.
std::string noteCardCaption(bool roomy) {
    const Notation& chosen = notation::current;
    const std::string reference = chosen.referenceA == concertA ? "" : decimalText(chosen.referenceA, 0);
    std::string note = reference.empty() ? "Note" : "Note at " + reference;
    if (chosen.transposition == 0) return note;
    const std::string shift = "transposed " + signedText(static_cast<float>(chosen.transposition));
    return (roomy || reference.empty() ? note : reference) + ", " + shift;
}

}  // namespace

void drawNoteCard(Scene& scene, Rect rect) {
    Painter& paint = scene.paint;
    const Hertz pitch = scene.session.shownPitch();
    const bool sung = pitch > 0;
    const NearestNote note = notation::nearest(sung ? pitch : notation::referenceA());
    scene.widgets.describe(rect, Role::Status, "Current note", sung ? noteText(pitch) : "no note");

    const bool roomy = isRoomy(rect) && rect.width >= 240;
    const std::string caption = noteCardCaption(roomy);
    Rect inside = drawCard(paint, rect, caption);
    if (sung && paint.textWidth(caption, Font::CaptionBold) + 62 <= inside.width)
        paint.text({inside.x, inside.y - 18, inside.width, 18}, hertzText(pitch), Font::Caption, theme::quietText,
                   Align::Right);
    inside = inside.centred(inside.width, std::min(inside.height, roomy ? 168.0F : 110.0F));
    if (inside.height >= 90) {
        const Rect ends = inside.cutBottom(16, roomy ? 4 : 0);
        paint.text(ends, "flat", Font::Caption, theme::quietText);
        paint.text(ends, "sharp", Font::Caption, theme::quietText, Align::Right);
    }
    drawTuner(scene, inside.cutBottom(roomy ? 36 : 22), sung ? std::optional(note.cents) : std::nullopt);

    const Font font = noteNameFont(paint, inside.width - (roomy ? 56.0F : 36.0F), roomy ? Font::HugeNote : Font::Note);
    paint.text(inside, sung ? notation::nameOf(note.midi) : "–", font, sung ? theme::text : theme::disabled);
    if (!sung) return;
    Rect offset = inside.centred(inside.width, roomy ? 50 : 36);
    paint.text(offset.cutBottom(14), "cents", Font::Caption, theme::quietText, Align::Right);
    paint.text(offset, signedText(note.cents), roomy ? Font::Title : Font::Heading, tuningColour(note.cents),
               Align::Right);
}

}  // namespace cantoscope::ui
