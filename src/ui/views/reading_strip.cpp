// Note, register and vowel on one line.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/note_names.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawReadingStrip(Scene& scene, Rect rect) {
    const Session& session = scene.session;
    const int64_t index = frameAt(session.position());
    scene.paint.fill(rect, theme::panel, theme::cardRadius);
    rect = rect.inset(12, 0);
    const auto show = [&](Rect place, const std::string& name, const std::string& text, Colour colour, Align align) {
        scene.widgets.describe(place, Role::Status, name, text);
        scene.paint.text(place, text, Font::Label, colour, align);
    };
    const Hertz pitch = session.shownPitch();
    const float score = steadyRegister(session.frames(), index);
    const Vowel vowel = steadyVowel(session.frames(), index);
    const float noteWidth = noteNameWidth(scene.paint, Font::Label) + scene.paint.textWidth(" +44 cents", Font::Label);
    show(rect.cutLeft(noteWidth, 4), "Current note", pitch > 0 ? noteText(pitch) : "no note",
         pitch > 0 ? theme::text : theme::faintText, Align::Left);
    if (session.withheld() != Withheld::No || session.timbreUnreliable()) {
        const bool unreliable = session.timbreUnreliable();
        scene.widgets.describe(rect, Role::Status, "Current register", registerText(session, score));
        scene.widgets.describe(rect, Role::Status, "Current vowel", vowelText(session, vowel));
        return scene.paint.text(rect, unreliable ? "register, vowel unreliable" : "register, vowel not judged",
                                Font::Caption, unreliable ? theme::warning : theme::quietText, Align::Right);
    }
    Rect vowelPlace = rect.cutRight(64);
    show(rect, "Current register", registerText(session, score), theme::ofRegister(score, theme::faintText),
         Align::Centre);
    if (vowel == Vowel::None) return show(vowelPlace, "Current vowel", "no vowel", theme::faintText, Align::Right);
    show(vowelPlace.cutRight(14), "Current vowel", std::string(nameOf(vowel)), theme::accent, Align::Right);
    scene.paint.text(vowelPlace, "vowel", Font::Body, theme::quietText, Align::Right);
}

}  // namespace cantoscope::ui
