// The vowel being sung, lit among the five.
#include "ui/state/mode_wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawVowelCard(Scene& scene, Rect rect) {
    Painter& paint = scene.paint;
    const Session& session = scene.session;
    const Vowel sung = steadyVowel(session.frames(), frameAt(session.position()));
    scene.widgets.describe(rect, Role::Status, "Current vowel", vowelText(session, sung));

    paint.fill(rect, theme::panel, theme::cardRadius);
    const bool tall = rect.height >= 56;
    Rect inside = rect.inset(rect.width < 240 || !tall ? 12 : 18, 0);
    paint.text(inside.cutLeft(rect.width < 170 ? 38 : 48), "Vowel", Font::CaptionBold, theme::quietText);
    if (session.timbreUnreliable()) return paint.text(inside, "unreliable", Font::Body, theme::warning, Align::Right);
    if (session.withheld() != Withheld::No)
        return paint.text(inside, "not judged", Font::Body, theme::quietText, Align::Right);
    const float width = inside.width / vowelCount;
    for (int index = 0; index < vowelCount; ++index) {
        const auto vowel = static_cast<Vowel>(index);
        const Rect cell = inside.cutLeft(width).centred(std::min(width, 48.0F), tall ? 42 : 28);
        if (vowel == sung) paint.fill(cell, faded(theme::accent, 0.16F), 8);
        paint.text({cell.x, cell.y - 1, cell.width, cell.height}, nameOf(vowel), tall ? Font::Title : Font::Heading,
                   vowel == sung ? theme::accent : theme::faintText, Align::Centre);
    }
}

}  // namespace cantoscope::ui
