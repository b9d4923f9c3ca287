// The bar that tells of a take's interruptions.
#include "ui/views/device/device_views.h"

namespace cantoscope::ui {

void drawDeviceBar(Scene& scene, Rect& room) {
    Device& device = scene.device;
    const bool held = device.audioHeld();
    const std::string words =
        held ? "The browser has paused the sound, so nothing is being recorded. What you sang is kept."
             : device.gapNotice();
    if (words.empty()) return;

    constexpr float padding = 14;
    const float buttonWidth = held ? 96 : theme::touchTarget;
    const float wordsHeight = scene.paint.paragraphHeight(words, Font::Body, room.width - buttonWidth - padding - 12);
    Rect bar = room.cutTop(std::max(wordsHeight + 12, theme::touchTarget + 8), 6);
    scene.paint.fill(bar, theme::warningGround, 10);
    scene.paint.outline(bar, faded(theme::warning, 0.55F), 10);
    bar.cutLeft(padding);
    bar.cutRight(4);
    const Rect button = bar.cutRight(buttonWidth, 8).centred(buttonWidth, theme::touchTarget);
    scene.widgets.describe(bar, Role::Alert, "Interruption", words);
    scene.paint.paragraph(bar.centred(bar.width, wordsHeight), words, Font::Body, theme::text);
    if (held) {
        scene.widgets.button(button, {"Resume", Icon::None, Look::Accent}, [&device] { device.resumeAudio(); });
    } else {
        scene.widgets.button(button, {"Hide this note", Icon::Close, Look::Quiet, true},
                             [&device] { device.dismissGaps(); });
    }
}

}  // namespace cantoscope::ui
