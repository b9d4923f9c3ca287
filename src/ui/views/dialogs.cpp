// Shows whichever dialog is open.
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawDialog(Scene& scene, Rect screen) {
    if (!scene.dialog) return;
    const Dialog dialog = *scene.dialog;
    Sheet sheet(scene.paint, scene.widgets, screen);
    sheet.message(Role::Alert, "Storage message", scene.storage.notice(), theme::warning);
    dialog.fill(scene, sheet);
    sheet.show(dialog.title, [&scene] { scene.closeDialog(); });
}

}  // namespace cantoscope::ui
