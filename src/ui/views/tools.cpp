#include "ui/views/tools.h"

#include "ui/views/comparison/comparison_views.h"
#include "ui/views/device/device_views.h"
#include "ui/views/progress/progress_views.h"
#include "ui/views/settings/settings_views.h"
#include "ui/views/sound/sound_views.h"

namespace cantoscope::ui {
namespace {

void fillMoreDialog(Scene& scene, Sheet& sheet);

Sheet::Offer offerOf(Scene& scene, Tool tool) {
    const bool busy = !scene.session.canStartTake();
    const bool noTake = !scene.session.canIsolate();
    const auto offer = [&scene](const char* name, Icon icon, bool disabled, const std::function<void(Scene&)>& run) {
        return Sheet::Offer{{.name = name, .icon = icon, .disabled = disabled}, [&scene, run] {
                                scene.closeDialog();
                                run(scene);
                            }};
    };
    const auto opening = [](Dialog dialog) { return [dialog](Scene& s) { s.dialog = dialog; }; };
    const auto pausingFor = [](Dialog dialog) {
        return [dialog](Scene& s) {
            s.session.pause();
            s.picker.close();
            s.dialog = dialog;
        };
    };
    switch (tool) {
        case Tool::OpenFile: return offer("Open file", Icon::Folder, busy, [](Scene& s) { s.session.openFile(); });
        case Tool::Demo: return offer("Try the demo", Icon::Wave, busy, [](Scene& s) { s.session.openDemo(); });
        case Tool::MyVoice: return offer("My voice", Icon::Person, busy, pausingFor(myVoiceDialog));
        case Tool::Settings: return offer("Settings", Icon::Settings, false, opening(settingsDialog));
        case Tool::Shortcuts: return offer("Keyboard shortcuts", Icon::Keyboard, false, opening(shortcutsDialog));
        case Tool::Range: return offer("Find my range", Icon::Follow, busy, pausingFor(rangeDialog));
        case Tool::Drone: return offer("Drone and metronome", Icon::Metronome, false, opening(soundDialog));
        case Tool::Isolate: return offer("Isolate", Icon::Isolate, noTake, pausingFor(isolateDialog));
        case Tool::Compare: return offer("Compare", Icon::Compare, noTake, startComparison);
        case Tool::Assign: return offer("Make an assignment", Icon::Assign, noTake, startAssignment);
        case Tool::Words: return offer("Take in words", Icon::Comment, noTake, opening(takeInWordsDialog));
        case Tool::More: break;
    }
    return offer("More", Icon::More, false, opening({"More", fillMoreDialog}));
}

void fillMoreDialog(Scene& scene, Sheet& sheet) {
    const auto group = [&](const char* heading, std::initializer_list<Tool> tools) {
        sheet.heading(heading);
        for (const Tool* tool = tools.begin(); tool < tools.end(); tool += 2) {
            sheet.row(
                theme::touchTarget,
                [&scene, left = tool[0], right = tool[1]](Rect rect) {
                    const float width = (rect.width - 8) / 2;
                    for (const Tool each : {left, right}) {
                        auto [button, action] = offerOf(scene, each);
                        if (width < 200) button.icon = Icon::None;
                        scene.widgets.button(rect.cutLeft(width, 8), button, action);
                    }
                },
                8);
        }
    };
    group("Practise", {Tool::Drone, Tool::Range, Tool::OpenFile, Tool::Demo});
    group("This take", {Tool::Compare, Tool::Assign, Tool::Isolate, Tool::Words});
    sheet.row(theme::touchTarget, [&scene](Rect rect) { drawModeChoice(scene, rect); });
    group("Set up", {Tool::Settings, Tool::MyVoice});
    sheet.buttons({offerOf(scene, Tool::Shortcuts)});
}

}  // namespace

void drawTool(Scene& scene, Rect rect, Tool tool, Look look) {
    auto [button, action] = offerOf(scene, tool);
    button.look = look;
    button.iconOnly = rect.width < 60;
    if (tool == Tool::Drone && soundToolsRunning(scene)) button.look = Look::Accent;
    scene.widgets.button(rect, button, action);
}

void drawModeChoice(Scene& scene, Rect rect) {
    AnalysisSettings& settings = scene.analysisSettings;
    scene.widgets.pills(rect, "Mode", {"Solo", "Accompanied"}, settings.accompanied() ? 1 : 0,
                        [&settings](int index) { settings.setAccompanied(index == 1); });
}

}  // namespace cantoscope::ui
