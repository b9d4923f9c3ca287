// The dialog with the two tools that isolate.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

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
