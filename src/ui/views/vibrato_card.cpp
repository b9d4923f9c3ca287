// The vibrato being sung, or that of the note at the cursor.
#include "ui/state/note_readings.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawVibratoCard(Scene& scene, Rect rect) {
    Painter& paint = scene.paint;
    const Session& session = scene.session;
    const VibratoReading reading =
        session.recording() ? liveVibrato(session.frames()) : vibratoOf(noteAt(session.notes(), session.position()));
    scene.widgets.describe(rect, Role::Status, "Current vibrato", reading.text());

    paint.fill(rect, theme::panel, theme::cardRadius);
    const bool roomy = rect.width >= 240 && rect.height >= 64;
    Rect inside = rect.inset(roomy ? 18 : 12, 0);
    if (!reading.detail.empty() && rect.height >= 44) {
        inside = inside.centred(inside.width, roomy ? 46 : 36);
        paint.text(inside.cutBottom(roomy ? 20 : 16), reading.detail, roomy ? Font::Body : Font::Caption,
                   theme::quietText, Align::Right);
    }
    const Font font = !reading.present ? Font::Body : (roomy ? Font::Heading : Font::CaptionBold);
    // On the smallest screens the figures need the caption's room.
    if (paint.textWidth(reading.figures, font) + 46 <= inside.width)
        paint.text(inside, "Vibrato", Font::CaptionBold, theme::quietText);
    paint.text(inside, reading.figures, font, reading.present ? theme::vibrato : theme::faintText, Align::Right);
}

}  // namespace cantoscope::ui
