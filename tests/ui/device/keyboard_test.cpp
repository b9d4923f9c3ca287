// The shortcuts and their list.
#include <set>

#include "ui/screen.h"
#include "ui/views/device/shortcuts.h"

namespace cantoscope::ui {
namespace {

class Keyboard : public Screen {
protected:
    void type(const std::string& key, bool shift = false) { handle(event::Key{.key = key, .shift = shift}); }
    std::string dialogTitle() const { return controls.front().role == Role::Dialog ? controls.front().name : ""; }
};

TEST(Shortcuts, NoKeyHasTwoMeanings) {
    std::set<std::string_view> keys;
    for (const Shortcut& shortcut : shortcuts()) {
        for (const std::string_view key : shortcut.keys) EXPECT_TRUE(keys.insert(key).second) << key;
    }
}

TEST_F(Keyboard, RecordsAndStopsWithEitherCaseButLeavesCtrlToTheBrowser) {
    handle(event::Key{.key = "r", .ctrl = true});
    EXPECT_TRUE(commands.empty());
    type("R", true);
    EXPECT_EQ(toJson(commands.back()), R"({"type":"startRecording"})");
    send(R"({"type":"recordingStarted","processingKept":[]})");
    type(" ");
    EXPECT_EQ(toJson(commands.back()), R"({"type":"stopRecording"})");
}

TEST_F(Keyboard, MovesSelectsAndLoops) {
    load(4);
    type("ArrowRight", true);
    type("ArrowRight");
    EXPECT_EQ(textOf("Position"), "0:01.1 / 0:04.0");
    type("[");
    type("End");
    type("ArrowLeft", true);
    type("]");
    type("l");
    type(" ");
    const TimeRange loop = sent<command::Play>().at(0).loop.value_or(TimeRange{});
    EXPECT_NEAR(loop.low, 1.1, 0.001);
    EXPECT_NEAR(loop.high, 3, 0.001);
    type("Escape");
    EXPECT_EQ(sent<command::Play>().back().loop, (TimeRange{0, 4}));
}

TEST_F(Keyboard, ZoomsAndPansThePicture) {
    load(8);
    type("=");
    EXPECT_NEAR(plot().time.size(), 8 / zoomStep, 0.01);
    type("PageDown");
    EXPECT_GT(plot().time.low, 2);
    const NoteRange notes = plot().notes;
    type("ArrowUp");
    EXPECT_NEAR(plot().notes.low, notes.low + 2, 0.01);
    type("ArrowUp", true);
    EXPECT_NEAR(plot().notes.size(), notes.size() / zoomStep, 0.01);
    type("0");
    EXPECT_EQ(plot().time, (TimeRange{0, 8}));
}

TEST_F(Keyboard, DigitsChooseThePage) {
    for (const auto& [key, page] : {std::pair{"2", "Voice"}, {"3", "Exercises"}, {"4", "Progress"}, {"1", "Sing"}}) {
        type(key);
        EXPECT_EQ(control(std::string("View: ") + page).checked, true) << page;
    }
}

TEST_F(Keyboard, TheListNamesEveryShortcutAndTakesTheKeysWhileItIsOpen) {
    handle(event::Resize{780, 360, 1, false});
    type("?", true);
    ASSERT_EQ(dialogTitle(), "Keyboard shortcuts");
    for (const Shortcut& shortcut : shortcuts()) {
        const auto names = [&](const Control& line) { return line.text.value_or("").starts_with(shortcut.does); };
        EXPECT_TRUE(std::any_of(controls.begin(), controls.end(), names)) << shortcut.does;
    }
    EXPECT_EQ(controls.back().text, "This list: question mark");
    EXPECT_GT(controls.back().rect.y, 360);
    type("End");
    EXPECT_LT(controls.back().rect.bottom(), 360);
    type("r");
    EXPECT_TRUE(commands.empty());
    type("Escape");
    EXPECT_EQ(dialogTitle(), "");
}

}  // namespace
}  // namespace cantoscope::ui
