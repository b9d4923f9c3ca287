// The list of keyboard shortcuts.
#include "ui/views/device/device_views.h"
#include "ui/views/device/shortcuts.h"

namespace cantoscope::ui {
namespace {

/// "Shift+Left" for "Shift+ArrowLeft".
std::string keyCapOf(std::string_view key) {
    std::string cap(key == "Escape" ? "Esc" : key);
    if (const size_t arrow = cap.find("Arrow"); arrow != std::string::npos) cap.erase(arrow, 5);
    if (cap.starts_with("Page")) cap.insert(4, " ");
    return cap;
}

/// Screen readers pass over punctuation.
std::string spokenKeyOf(std::string_view key) {
    static const std::map<std::string_view, std::string> names{
        {",", "comma"}, {".", "full stop"}, {"[", "left bracket"}, {"]", "right bracket"}, {"-", "minus"},
        {"+", "plus"},  {"<", "less than"}, {">", "greater than"}, {"?", "question mark"}};
    const auto found = names.find(key);
    return found == names.end() ? keyCapOf(key) : found->second;
}

float keyCapWidth(const Painter& paint, std::string_view key) {
    return std::max(24.0F, paint.textWidth(keyCapOf(key), Font::CaptionBold) + 14);
}

void drawShortcut(Scene& scene, Rect rect, const Shortcut& shortcut) {
    std::string spoken;
    for (const std::string_view key : shortcut.keys) spoken += (spoken.empty() ? ": " : ", ") + spokenKeyOf(key);
    scene.widgets.describeText(rect, std::string(shortcut.does) + spoken);
    for (size_t left = shortcut.keys.size(); left > 0; --left) {
        const std::string_view key = shortcut.keys[left - 1];
        const Rect cap = rect.cutRight(keyCapWidth(scene.paint, key), 4);
        scene.paint.fill(cap, theme::raised, 5);
        scene.paint.text(cap, keyCapOf(key), Font::CaptionBold, theme::text, Align::Centre);
    }
    const Font font = scene.paint.textWidth(shortcut.does, Font::Body) > rect.width ? Font::Caption : Font::Body;
    scene.paint.text(rect, shortcut.does, font, theme::quietText);
}

}  // namespace

void fillShortcutsDialog(Scene& scene, Sheet& sheet) {
    sheet.paragraph("Tab reaches every control, and Enter or Space presses it. Down and Up scroll this list.");
    for (const Shortcut& shortcut : shortcuts()) {
        if (!shortcut.heading.empty()) sheet.heading(std::string(shortcut.heading));
        sheet.row(
            24, [&scene, &shortcut](Rect rect) { drawShortcut(scene, rect, shortcut); }, 4);
    }
}

}  // namespace cantoscope::ui
