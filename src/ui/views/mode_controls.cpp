// Solo or accompanied, and the dialog with the two tools that isolate.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawModeControls(Scene& scene, Rect rect) {
    AnalysisSettings& settings = scene.settings;
    const bool iconOnly = rect.width < 290;
    const Rect isolate = rect.cutRight(iconOnly ? theme::touchTarget : 100);
    scene.widgets.pills(rect.cutLeft(std::min(rect.width, 212.0F)), "Mode", {"Solo", "Accompanied"},
                        settings.accompanied() ? 1 : 0,
                        [&settings](int index) { settings.setAccompanied(index == 1); });
    scene.widgets.button(isolate, {"Isolate", Icon::Isolate, Look::Quiet, iconOnly, !scene.session.canIsolate()},
                         [&scene] {
                             scene.session.pause();
                             scene.picker.close();
                             scene.dialog = Dialog::Isolate;
                         });
}

void fillIsolateDialog(Scene& scene, Sheet& sheet) {
    const auto& selection = scene.session.selection();
    sheet.paragraph("Hear and analyse one part of the sound by itself. The original is kept, one press away.");
    sheet.paragraph(selection ? "This works on your selection, " + spanText(*selection) + "."
                              : "This works on the whole take, " + clockText(scene.session.duration(), 1) +
                                    " long. For a passage, select it first.",
                    theme::text);

    sheet.heading("The voice");
    sheet.paragraph("Turns the accompaniment down. Some of it will remain, and a long take needs a while.");
    sheet.buttons({{{"Isolate voice", Icon::Person, Look::Accent}, [&scene] {
                        scene.closeDialog();
                        scene.session.isolate(std::nullopt);
                    }}});

    sheet.heading("One harmonic");
    sheet.paragraph("Drag a band over a stripe of the spectrogram that no instrument crosses, to follow its vibrato.");
    sheet.buttons({{{"Choose a band", Icon::Isolate}, [&scene] {
                        scene.closeDialog();
                        scene.preferences.page = Page::Sing;
                        scene.picker.open(scene.viewport.notes());
                    }}});
}

}  // namespace cantoscope::ui
