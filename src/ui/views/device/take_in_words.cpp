// The take for those who do not see its picture.
#include "ui/views/device/device_views.h"

namespace cantoscope::ui {

void describeTake(Scene& scene, Rect picture) {
    const Session& session = scene.session;
    // Speech would reach the microphone, and a take that is analysed again would be summed up twice.
    const bool settled = session.canPlay() && !session.reanalysing() && !scene.room.previewing();
    const std::string summary = settled ? scene.device.takeSummary() : "";
    // Both stay on the page while they are empty: screen readers speak changes, and not arrivals.
    const Rect place{picture.x, picture.y, 1, 1};
    if (scene.room.active()) {
        scene.widgets.describe(place, Role::Status, "Summary in words", summary);
    } else {
        scene.widgets.announce(place, Role::Status, "Summary in words", summary);
    }
    scene.widgets.announce(place, Role::Status, "Note reached", scene.device.spoken());
}

void fillTakeInWordsDialog(Scene& scene, Sheet& sheet) {
    constexpr size_t notesListed = 10;
    Device& device = scene.device;
    if (!scene.session.canPlay()) return sheet.paragraph("Record or open a take, and it is described here.");
    sheet.paragraph(device.takeSummary(), theme::text);

    const size_t count = scene.session.notes().size();
    if (count == 0) return;
    const size_t first = std::min(device.firstListedNote(), (count - 1) / notesListed * notesListed);
    const size_t end = std::min(first + notesListed, count);
    sheet.message(Role::Status, "Notes listed",
                  "Notes " + std::to_string(first + 1) + " to " + std::to_string(end) + " of " + std::to_string(count),
                  theme::text);
    if (count > notesListed) {
        sheet.buttons(
            {{{.name = "Earlier notes", .disabled = first == 0},
              [&device, first] { device.listNotesFrom(first - notesListed); }},
             {{.name = "Later notes", .disabled = end == count}, [&device, end] { device.listNotesFrom(end); }}});
    }
    for (size_t index = first; index < end; ++index) sheet.paragraph(noteInWords(scene.session, index));
}

}  // namespace cantoscope::ui
