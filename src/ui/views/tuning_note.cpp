// One note of "Tune to my voice": the target, the sung pitch against it, and the progress.
#include "ui/state/wording.h"
#include "ui/views/note_names.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

Colour colourOfTuningNote(int note) { return note < Tuning::noteCount / 2 ? theme::chest : theme::head; }

void drawTuningProgress(Scene& scene, Rect rect) {
    const Tuning& tuning = scene.tuning;
    const float done = static_cast<float>(tuning.note()) + tuning.held();
    scene.widgets.describeProgress(rect, "Tuning progress", done / Tuning::noteCount);
    const float width = (rect.width + 4) / Tuning::noteCount - 4;
    const auto nameOfCell =
        noteNameWidth(scene.paint, Font::Caption) <= width + 2 ? notation::nameOf : notation::pitchClassNameOf;
    for (int note = 0; note < Tuning::noteCount; ++note) {
        Rect cell = rect.cutLeft(width, 4);
        Rect bar = cell.cutTop(8, 4);
        scene.paint.fill(bar, faded(colourOfTuningNote(note), 0.22F), 4);
        scene.paint.fill(bar.cutLeft(width * std::clamp(done - static_cast<float>(note), 0.0F, 1.0F)),
                         colourOfTuningNote(note), 4);
        scene.paint.text(cell.inset(-2, 0), nameOfCell(tuning.midiOf(note)), Font::Caption,
                         note == tuning.note() ? theme::text : theme::faintText, Align::Centre);
    }
}

/// The target's name in a ring that closes as the note is held.
void drawTuningTarget(Scene& scene, Rect rect) {
    constexpr auto turn = static_cast<float>(2 * pi);
    const Tuning& tuning = scene.tuning;
    const std::string name = notation::nameOf(tuning.midiOf(tuning.note()));
    scene.widgets.describe(rect, Role::Status, "Target note", name);
    const float radius = rect.height / 2 - 4;
    scene.paint.arc(rect.centre(), radius, 0, turn, theme::raised, 7);
    if (tuning.held() > 0)
        scene.paint.arc(rect.centre(), radius, 0, turn * tuning.held(), colourOfTuningNote(tuning.note()), 7);
    scene.paint.text(rect, name,
                     noteNameFont(scene.paint, 2 * radius - 12, rect.height < 120 ? Font::Title : Font::Note),
                     tuning.step() == TuningStep::Sing ? theme::text : theme::accent, Align::Centre);
}

void drawSungAgainstTarget(Scene& scene, Rect rect) {
    constexpr Semitones reach = 4;
    Painter& paint = scene.paint;
    const Tuning& tuning = scene.tuning;
    const Hertz pitch = tuning.sungPitch();
    const Semitones off =
        pitch > 0 ? notation::noteOf(pitch) - static_cast<Semitones>(tuning.midiOf(tuning.note())) : 0;
    const Colour colour = tuning.onTarget(pitch) ? theme::good : theme::accent;
    std::string words = tuning.step() == TuningStep::Sing ? "Your turn" : "Wait for the tone to end";
    if (pitch > 0) {
        words = notation::nameOfNearest(pitch) +
                (tuning.onTarget(pitch) ? ": hold it" : (off < 0 ? ": sing higher" : ": sing lower"));
    }
    scene.widgets.describe(rect, Role::Status, "Your note", words);
    paint.text(rect.cutBottom(20, 6), words, Font::Label, pitch > 0 ? colour : theme::quietText, Align::Centre);

    const auto xOf = [&](Semitones note) { return rect.centre().x + note / reach * (rect.width / 2 - 2); };
    paint.fill({xOf(-1), rect.y, xOf(1) - xOf(-1), rect.height}, faded(theme::good, 0.12F), 4);
    for (int tick = -4; tick <= 4; ++tick)
        paint.fill({xOf(static_cast<Semitones>(tick)), rect.y + 7, 1, rect.height - 14}, theme::faintText);
    if (pitch <= 0) return;
    const float x = xOf(scene.widgets.ease("tuning", std::clamp(off, -reach, reach)));
    paint.fill({x - 2, rect.y, 4, rect.height}, colour, 2);
}

}  // namespace

void addTuningNote(Scene& scene, Sheet& sheet) {
    const Tuning& tuning = scene.tuning;
    sheet.row(28, [&scene](Rect rect) { drawTuningProgress(scene, rect); });
    sheet.row(30, [&scene, &tuning](Rect rect) {
        const bool singing = tuning.step() == TuningStep::Sing;
        const std::string words =
            !singing ? "Listen" : (tuning.inHead() ? "Sing “ah” in head voice" : "Sing “ah” in chest voice");
        scene.widgets.announce(rect, Role::Status, "Instruction", words);
        scene.paint.text(rect, words, Font::Heading, singing ? colourOfTuningNote(tuning.note()) : theme::accent,
                         Align::Centre);
    });
    sheet.row(sheet.onLowScreen() ? 76 : 140, [&scene](Rect rect) { drawTuningTarget(scene, rect); });
    sheet.row(52, [&scene](Rect rect) { drawSungAgainstTarget(scene, rect); });
    sheet.message(Role::Alert, "Microphone warning", liveAdviceFor(tuning.inputProblem()), theme::warning);
}

}  // namespace cantoscope::ui
