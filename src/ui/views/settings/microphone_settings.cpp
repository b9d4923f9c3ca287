// The choice among microphones, and why there may be none to choose.
#include "ui/views/settings/settings_views.h"

namespace cantoscope::ui {
namespace {

/// `number` is 0 for the default, and counts the others from 1.
void addMicrophoneOption(Scene& scene, Sheet& sheet, size_t number, const std::string& label, Microphone microphone,
                         bool chosen) {
    sheet.row(
        theme::touchTarget,
        [&scene, number, label, microphone = std::move(microphone), chosen](Rect rect) {
            const std::string place = number == 0 ? "Microphone" : "Microphone " + std::to_string(number);
            scene.widgets.button(rect, {.name = place + ": " + label, .checked = chosen, .label = " "},
                                 [&scene, microphone] { scene.settings.chosen().microphone = microphone; });
            const Colour ink = chosen ? theme::accent : theme::text;
            const Rect mark = rect.cutLeft(40);
            if (chosen) drawIcon(scene.paint, Icon::Check, mark.centre(), ink);
            rect.cutRight(12);
            scene.widgets.userText(rect, "Name of " + place, label, Font::Label, ink);
        },
        6);
}

void addMicrophoneAccess(Scene& scene, Sheet& sheet, MicrophoneAccess access) {
    constexpr std::array explanations{
        "The browser names your microphones only once you have allowed one. Nothing is recorded.", "",
        "The microphone is blocked. Allow it in the browser's settings for this site, then ask again.",
        "No microphone could be opened. Plug one in, or close the app that is using it, then ask again."};
    sheet.message(Role::Status, "Microphone access", explanations[static_cast<size_t>(access)],
                  access == MicrophoneAccess::Unasked ? theme::quietText : theme::warning);
    sheet.buttons({{{"Ask for the microphone", Icon::Microphone, Look::Accent},
                    [&scene] { scene.settings.listMicrophones(true); }}});
}

}  // namespace

void addMicrophoneSettings(Scene& scene, Sheet& sheet) {
    const Settings& settings = scene.settings;
    const auto& [access, devices] = settings.microphones();
    const Microphone& remembered = settings.chosen().microphone;
    const std::optional<size_t> present = settings.chosenMicrophone();

    addMicrophoneOption(scene, sheet, 0, "The system's default", {}, remembered.id.empty());
    for (size_t i = 0; i < devices.size(); ++i)
        addMicrophoneOption(scene, sheet, i + 1, devices[i].label, devices[i], i == present);
    const bool unlisted = !remembered.id.empty() && !present;
    if (unlisted) addMicrophoneOption(scene, sheet, devices.size() + 1, remembered.label, remembered, true);

    if (access != MicrophoneAccess::Granted) return addMicrophoneAccess(scene, sheet, access);
    if (unlisted) {
        sheet.message(Role::Status, "Microphone access",
                      "This one is not connected. The default is used until it is back.", theme::warning);
    } else if (scene.session.recording()) {
        sheet.paragraph("A change applies from the next take.");
    }
}

}  // namespace cantoscope::ui
