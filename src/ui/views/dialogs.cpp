// Shows whichever dialog is open.
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawDialog(Scene& scene, Rect screen) {
    Sheet sheet(scene.paint, scene.widgets, screen);
    sheet.message(Role::Alert, "Storage message", scene.storage.notice(), theme::warning);
    const auto close = [&scene] { scene.closeDialog(); };
    switch (scene.dialog) {
        case Dialog::None: return;
        case Dialog::MyVoice: fillMyVoiceDialog(scene, sheet); return sheet.show("My voice", close);
        case Dialog::Tuning: fillTuningDialog(scene, sheet); return sheet.show("Tune to my voice", close);
        case Dialog::Isolate: fillIsolateDialog(scene, sheet); return sheet.show("Isolate", close);
        case Dialog::Profiles: fillProfilesDialog(scene, sheet); return sheet.show("Voice profiles", close);
    }
}

}  // namespace cantoscope::ui
