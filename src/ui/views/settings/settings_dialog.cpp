// The tabs of the Settings dialog. Each fits a phone held sideways, and every change shows at once.
#include "ui/state/wording.h"
#include "ui/views/progress/progress_views.h"
#include "ui/views/settings/settings_views.h"
#include "ui/views/tools.h"
#include "ui/widgets/stepper.h"

namespace cantoscope::ui {
namespace {

void addSettingRow(Scene& scene, Sheet& sheet, const std::string& label, const Sheet::Draw& drawControl) {
    sheet.row(
        theme::touchTarget,
        [&scene, label, drawControl](Rect row) {
            constexpr float controlWidth = 228;
            drawControl(drawRowLabel(scene.paint, row, label, std::min(controlWidth, row.width - 80)));
        },
        sheet.onLowScreen() ? 0 : 4);
}

/// `options` is in the order of the enumeration.
template <typename Value>
void addSettingChoice(Scene& scene, Sheet& sheet, const std::string& name, const std::vector<std::string>& options,
                      Value& value) {
    addSettingRow(scene, sheet, name, [&scene, name, options, &value](Rect rect) {
        scene.widgets.choice(rect, name, options, static_cast<int>(value),
                             [&value](int index) { value = static_cast<Value>(index); });
    });
}

template <typename Value>
void addSettingStepper(Scene& scene, Sheet& sheet, const std::string& name, const std::string& text, Value& value,
                       Range<int> limits) {
    addSettingRow(scene, sheet, name, [&scene, name, text, &value, limits](Rect rect) {
        drawStepper(scene.paint, scene.widgets, rect,
                    {name, text, static_cast<int>(value), limits, 1, "lower", "higher"},
                    [&value](int next) { value = static_cast<Value>(next); });
    });
}

/// What the transposition leaves out.
std::string soundingNameOf(int midi) { return notation::nameOf(midi - notation::current.transposition); }

void addTuningSettings(Scene& scene, Sheet& sheet) {
    Hertz& reference = scene.settings.chosen().notation.referenceA;
    addSettingStepper(scene, sheet, "Reference", soundingNameOf(69) + " = " + decimalText(reference, 0) + " Hz",
                      reference, referenceALimits);
    addSettingRow(scene, sheet, "Common", [&scene, &reference](Rect rect) {
        static constexpr std::array<Hertz, 4> common{415, 432, 440, 442};
        std::vector<std::string> options(common.size());
        std::transform(common.begin(), common.end(), options.begin(), [](Hertz each) { return decimalText(each, 0); });
        const auto chosen = std::find(common.begin(), common.end(), reference) - common.begin();
        scene.widgets.choice(rect, "Common", options, static_cast<int>(chosen),
                             [&reference](int index) { reference = common[index]; });
    });
    sheet.paragraph(
        "Notes, cents and the tones that the app plays follow this pitch. Match it to your piano or your "
        "ensemble. Exported files stay at 440 Hz.");
}

void addNameSettings(Scene& scene, Sheet& sheet) {
    Notation& chosen = scene.settings.chosen().notation;
    addSettingChoice(scene, sheet, "Names", {"C D E", "Do Re Mi", "German"}, chosen.names);
    addSettingChoice(scene, sheet, "Black keys", {"Sharps", "Flats"}, chosen.accidentals);
    const int shift = chosen.transposition;
    const std::string amount =
        signedText(static_cast<float>(shift)) + (std::abs(shift) == 1 ? " semitone" : " semitones");
    addSettingStepper(scene, sheet, "Transpose", shift == 0 ? "off" : amount, chosen.transposition,
                      transpositionLimits);
    const std::string example = shift == 0
                                    ? "The notes under middle " + notation::pitchClassNameOf(60) + " are " +
                                          notation::nameOf(58) + " and " + notation::nameOf(59) + "."
                                    : "A sung " + soundingNameOf(60) + " is shown as " + notation::nameOf(60) + ".";
    sheet.message(Role::Status, "Example",
                  "Transposing renames notes to match a score in another key; no sound changes. " + example,
                  theme::quietText);
}

void addPictureSettings(Scene& scene, Sheet& sheet) {
    Choices& chosen = scene.settings.chosen();
    addSettingChoice(scene, sheet, "Axis", {"Notes", "Linear (Hz)"}, chosen.axis);
    addSettingStepper(scene, sheet, "Contrast", std::to_string(chosen.contrast), chosen.contrast, contrastLimits);
    addSettingChoice(scene, sheet, "Window", {"Short", "Medium", "Long"}, chosen.window);
    sheet.paragraph(
        "More contrast hides faint sound. A short window shows quick changes; a long one, finer harmonics.");
    const bool needsDemo = !scene.hasTake() && scene.session.canStartTake() && !scene.room.active();
    if (!needsDemo && scene.preferences.page == Page::Sing) return;
    sheet.buttons({{{needsDemo ? "Preview on the demo" : "Show the plot", Icon::Wave}, [&scene, needsDemo] {
                        scene.preferences.page = Page::Sing;
                        if (needsDemo) scene.session.openDemo();
                    }}});
}

void addGeneralSettings(Scene& scene, Sheet& sheet) {
    Settings& settings = scene.settings;
    addSettingChoice(scene, sheet, "Theme", {"Dark", "Light", "System"}, settings.chosen().theme);
    sheet.row(
        0, [](Rect) {}, 8);
    sheet.row(theme::touchTarget, [&scene](Rect rect) {
        drawTool(scene, rect.cutLeft(0.4F * rect.width, 8), Tool::MyVoice, Look::Raised);
        scene.widgets.button(rect, {"Show the hints again"}, [&scene] { showHints(scene); });
    });
    sheet.buttons({{{.name = "Restore the defaults", .disabled = !settings.canRestoreDefaults()},
                    [&settings] { settings.restoreDefaults(); }}});
    sheet.paragraph("This resets the settings and view options. Your takes, progress and voice are kept.");
}

}  // namespace

void fillSettingsDialog(Scene& scene, Sheet& sheet) {
    constexpr std::array tabs{addTuningSettings, addNameSettings, addPictureSettings, addMicrophoneSettings,
                              addGeneralSettings};
    SettingsTab& tab = scene.preferences.settingsTab;
    sheet.standAside();
    sheet.row(
        theme::touchTarget,
        [&scene, &tab](Rect rect) {
            scene.widgets.tabs(rect.inset(-8, 0), "Settings", {"Tuning", "Names", "Picture", "Microphone", "General"},
                               static_cast<int>(tab), [&scene, &tab](int index) {
                                   tab = static_cast<SettingsTab>(index);
                                   if (tab == SettingsTab::Microphone) scene.settings.listMicrophones(false);
                               });
        },
        sheet.onLowScreen() ? 0 : 8);
    tabs[static_cast<size_t>(tab)](scene, sheet);
}

}  // namespace cantoscope::ui
