// The buttons that lead to the library and to sharing.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

using command::LibraryAction;

/// Isolated sound is no take of its own, and its clock is not the original's.
bool hasFinishedTake(const Scene& scene) { return scene.session.canPlay() && !scene.session.isolated(); }

void drawLibraryButton(Scene& scene, Rect rect, const Button& button, LibraryAction action) {
    scene.widgets.button(rect, button, [&scene, action] { askLibrary(scene, action); });
}

}  // namespace

void askLibrary(Scene& scene, LibraryAction action) {
    Session& session = scene.session;
    if (action != LibraryAction::Save) session.pause();
    scene.send(
        command::Library{action, session.position(), session.selection(), scene.profiles.singer(), scene.picture});
}

void drawTakesButton(Scene& scene, Rect rect, Icon icon) {
    drawLibraryButton(scene, rect, {"Takes", icon, Look::Quiet, rect.width < 50, !scene.session.canStartTake()},
                      LibraryAction::Takes);
}

void drawShareButton(Scene& scene, Rect rect) {
    drawLibraryButton(scene, rect, {"Share", Icon::Share, Look::Raised, rect.width < 80, !hasFinishedTake(scene)},
                      LibraryAction::Share);
}

void drawTakeButtons(Scene& scene, Rect& room, bool labelled) {
    const bool disabled = !hasFinishedTake(scene);
    const Rect edit = room.cutRight(labelled ? 152 : theme::touchTarget);
    const Rect comments = room.cutRight(labelled ? 124 : theme::touchTarget, 4);
    if (scene.details.unsaved && !disabled) {
        const Rect save = room.cutRight(labelled ? 136 : 56, 8);
        drawLibraryButton(scene, save,
                          {.name = "Save to library", .look = Look::Accent, .label = labelled ? "" : "Save"},
                          LibraryAction::Save);
    }
    drawLibraryButton(scene, comments, {"Comments", Icon::Comment, Look::Quiet, !labelled, disabled},
                      LibraryAction::Comments);
    drawLibraryButton(scene, edit, {"Edit and export", Icon::Pencil, Look::Quiet, !labelled, disabled},
                      LibraryAction::Edit);
}

}  // namespace cantoscope::ui
