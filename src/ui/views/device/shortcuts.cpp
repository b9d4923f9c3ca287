#include "ui/views/device/shortcuts.h"

#include "ui/views/device/device_views.h"
#include "ui/views/settings/settings_views.h"

namespace cantoscope::ui {
namespace {

/// Of a pair of keys, the first goes back or down.
int directionOfKey(int which) { return which == 0 ? -1 : 1; }
float zoomOfKey(int which) { return which == 0 ? 1 / zoomStep : zoomStep; }

void seekByKey(Session& session, Seconds step) { session.seek(session.position() + step); }

void selectByKey(Scene& scene, int which) {
    Session& session = scene.session;
    const Seconds position = session.position();
    const TimeRange selected = session.selection().value_or(TimeRange{0, session.duration()});
    if (which == 0) return session.select(position, position < selected.high ? selected.high : session.duration());
    session.select(position > selected.low ? selected.low : 0, position);
}

void clearByKey(Scene& scene, int /*which*/) {
    scene.session.clearSelection();
    scene.session.dismissNotice();
    scene.device.dismissGaps();
}

/// As the table spells it.
std::string spellingOf(const event::Key& key) {
    if (key.key == " ") return "Space";
    // The two share a key with plus and minus on most keyboards.
    if (key.key == "=") return "+";
    if (key.key == "_") return "-";
    if (key.key.size() != 1) return (key.shift ? "Shift+" : "") + key.key;
    return {static_cast<char>(std::toupper(static_cast<unsigned char>(key.key[0])))};
}

}  // namespace

const std::vector<Shortcut>& shortcuts() {
    static const std::vector<Shortcut> table{
        {"Singing and listening", {"R"}, "Record, or stop", [](Scene& s, int) { s.session.toggleRecording(); }},
        {"",
         {"Space"},
         "Play, pause, or stop recording",
         [](Scene& s, int) { s.session.recording() ? s.session.toggleRecording() : s.session.togglePlayback(); }},
        {"", {"L"}, "Loop", [](Scene& s, int) { s.session.toggleLoop(); }},
        {"", {"O"}, "Open a file", [](Scene& s, int) { s.session.openFile(); }},

        {"Moving through a take",
         {"ArrowLeft", "ArrowRight"},
         "Back or on by 0.1 s",
         [](Scene& s, int key) { seekByKey(s.session, 0.1 * directionOfKey(key)); }},
        {"",
         {"Shift+ArrowLeft", "Shift+ArrowRight"},
         "Back or on by 1 s",
         [](Scene& s, int key) { seekByKey(s.session, directionOfKey(key)); }},
        {"", {",", "."}, "Previous or next note", [](Scene& s, int key) { s.device.stepToNote(directionOfKey(key)); }},
        {"",
         {"Home", "End"},
         "To the start or the end",
         [](Scene& s, int key) { s.session.seek(key * s.session.duration()); }},
        {"", {"[", "]"}, "Select from, or up to, the cursor", selectByKey},
        {"", {"Escape"}, "Clear the selection and messages", clearByKey},

        {"The picture",
         {"-", "+"},
         "Zoom time out or in",
         [](Scene& s, int key) { s.viewport.zoomTime(zoomOfKey(key)); }},
        {"",
         {"Shift+ArrowDown", "Shift+ArrowUp"},
         "Zoom pitch out or in",
         [](Scene& s, int key) { s.viewport.zoomPitch(zoomOfKey(key)); }},
        {"",
         {"PageUp", "PageDown"},
         "Pan to earlier or later",
         [](Scene& s, int key) { s.viewport.panTime(directionOfKey(key) * s.viewport.time().size() / 2); }},
        {"",
         {"ArrowDown", "ArrowUp"},
         "Pan to lower or higher notes",
         [](Scene& s, int key) { s.viewport.panPitch(static_cast<Semitones>(2 * directionOfKey(key))); }},
        {"", {"0"}, "Show the whole take", [](Scene& s, int) { s.viewport.fit(); }},

        {"Pages and dialogs",
         {"1", "2", "3", "4"},
         "Sing, Voice, Exercises, Progress",
         [](Scene& s, int key) { s.preferences.page = static_cast<Page>(key); }},
        {"", {"W"}, "The take in words", [](Scene& s, int) { s.dialog = takeInWordsDialog; }},
        {"", {"S"}, "Settings", [](Scene& s, int) { s.dialog = settingsDialog; }},
        {"", {"?"}, "This list", [](Scene& s, int) { s.dialog = shortcutsDialog; }},
    };
    return table;
}

void handleShortcut(Scene& scene, const event::Key& key) {
    if (key.ctrl || scene.picker.on(key)) return;
    const std::string pressed = spellingOf(key);
    for (const Shortcut& shortcut : shortcuts()) {
        const auto found = std::find(shortcut.keys.begin(), shortcut.keys.end(), pressed);
        if (found != shortcut.keys.end()) return shortcut.run(scene, static_cast<int>(found - shortcut.keys.begin()));
    }
}

}  // namespace cantoscope::ui
