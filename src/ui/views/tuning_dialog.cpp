// "Tune to my voice": what the singer reads before and after the notes.
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawTuningRange(Scene& scene, Rect rect) {
    Tuning& tuning = scene.tuning;
    rect = rect.centred(260, rect.height);
    scene.widgets.button(rect.cutLeft(theme::touchTarget), {"Lower notes", Icon::Minus, Look::Raised, true},
                         [&tuning] { tuning.transpose(-1); });
    scene.widgets.button(rect.cutRight(theme::touchTarget), {"Higher notes", Icon::Plus, Look::Raised, true},
                         [&tuning] { tuning.transpose(1); });
    const std::string range =
        notation::nameOf(tuning.midiOf(0)) + " to " + notation::nameOf(tuning.midiOf(Tuning::noteCount - 1));
    scene.widgets.announce(rect, Role::Status, "Notes to sing", range);
    scene.paint.text(rect, range, Font::Heading, theme::text, Align::Centre);
}

void fillTuningIntroduction(Scene& scene, Sheet& sheet) {
    Tuning& tuning = scene.tuning;
    sheet.paragraph(
        "You will hear five notes, and sing each one back on “ah”: first in chest voice, then the same five "
        "in head voice. Sing where you usually practise. Your take stays on screen.");
    sheet.heading("Choose notes that you can sing both ways");
    sheet.row(theme::touchTarget + 8, [&scene, &tuning](Rect rect) {
        scene.widgets.choice(rect, "Voice", {"Lower voice", "Higher voice"}, static_cast<int>(tuning.voice()),
                             [&tuning](int index) { tuning.chooseVoice(static_cast<VoiceHeight>(index)); });
    });
    sheet.row(
        theme::touchTarget, [&scene](Rect rect) { drawTuningRange(scene, rect); }, 24);
    sheet.buttons({{{"Start", Icon::Microphone, Look::Accent}, [&tuning] { tuning.start(); }}});
}

}  // namespace

void fillTuningDialog(Scene& scene, Sheet& sheet) {
    Tuning& tuning = scene.tuning;
    const Sheet::Offer cancel{{"Cancel"}, [&tuning] { tuning.cancel(); }};
    const auto close = [&scene] { scene.closeDialog(); };
    const auto say = [&](const std::string& words) { sheet.message(Role::Status, "Instruction", words, theme::text); };
    switch (tuning.step()) {
        case TuningStep::Introduction: return fillTuningIntroduction(scene, sheet);
        case TuningStep::AwaitingMicrophone:
            say("Opening the microphone. If your browser asks, choose Allow.");
            return sheet.buttons({cancel});
        case TuningStep::Listen:
        case TuningStep::Sing: {
            addTuningNote(scene, sheet);
            const bool listening = tuning.step() == TuningStep::Listen;
            return sheet.buttons({{{.name = "Hear again", .disabled = listening}, [&tuning] { tuning.playNote(); }},
                                  {{.name = "Skip note", .disabled = listening}, [&tuning] { tuning.skipNote(); }},
                                  cancel});
        }
        case TuningStep::ChangeRegister:
            say("Chest voice is done. Now sing the same five notes in head voice: light and hooty, like an owl or a "
                "falsetto.");
            return sheet.buttons({{{"Continue", Icon::None, Look::Accent}, [&tuning] { tuning.playNote(); }}, cancel});
        case TuningStep::Training: say("Learning your voice…"); return sheet.buttons({cancel});
        case TuningStep::Tuned:
            say(tuningResultText(tuning.result()));
            sheet.paragraph(
                "The register reading now uses your tuning. It stays on this device, and you can switch "
                "back or reset it under My voice.");
            return sheet.buttons({{{"Done", Icon::None, Look::Accent}, close}});
        case TuningStep::Failed:
            sheet.message(Role::Alert, "Tuning failed", tuning.failure(), theme::warning);
            return sheet.buttons({{{"Try again", Icon::None, Look::Accent}, cancel.action}, {{"Not now"}, close}});
    }
}

}  // namespace cantoscope::ui
