// The Settings dialog, and what is stored of it.
#include "cli/files.h"
#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

class SettingsScreen : public Screen {
protected:
    using Texts = std::map<std::string, std::string>;

    /// The first released form of every setting, none at its default. It must keep opening.
    const Texts versionOne = [] {
        Texts texts;
        const auto event = parseEvent(readFile(CANTOSCOPE_FIXTURES "/settings-v1.json"));
        const auto stored = std::get<event::Restored>(event.value_or(event::Restored{}));
        for (const StoredRecord& record : stored.records) texts[record.key] = record.value;
        return texts;
    }();

    void pressAll(std::initializer_list<const char*> names) {
        for (const char* name : names) {
            ASSERT_FALSE(control(name).id.empty()) << name;
            press(name);
        }
    }
    void restore(const Texts& texts) {
        event::Restored stored;
        for (const auto& [key, value] : texts) stored.records.push_back({Shelf::Settings, key, value});
        handle(stored);
    }
    /// What the database holds by now, if it began with `texts`.
    Texts stored(Texts texts = {}) const {
        for (const command::Store& store : sent<command::Store>()) {
            if (!store.key.starts_with("settings/")) continue;
            texts.erase(store.key);
            if (store.value) texts.emplace(store.key, *store.value);
        }
        return texts;
    }
    const Choices& chosen() const { return app.scene().settings.chosen(); }
};

TEST_F(SettingsScreen, EveryChangeIsStored) {
    send(R"({"type":"microphones","access":"granted","devices":[{"id":"u1","label":"Микрофон"}]})");
    pressAll({"View options", "Gauge: Bar", "Markers: On plot", "Mean: Hide", "Settings", "Common: 432",
              "Settings: Names", "Names: German", "Black keys: Flats", "Transpose: lower", "Settings: Picture",
              "Axis: Linear (Hz)", "Contrast: higher", "Window: Long", "Settings: Microphone", "Microphone 1: Микрофон",
              "Settings: General", "Theme: Light"});
    EXPECT_EQ(stored(), versionOne);
}

TEST_F(SettingsScreen, WhatWasStoredIsInForceUntilTheDefaultsAreRestored) {
    restore(versionOne);
    load(2);
    EXPECT_EQ(textOf("Current note"), "As3 +32 cents");
    EXPECT_TRUE(says("This take", "As3 to As4"));
    EXPECT_TRUE(theme::isLight());
    EXPECT_EQ(pitchAxis, PitchAxis::Linear);
    EXPECT_EQ(app.spectrogram().value_or(SpectrogramPicture{}).levels.size(), 60);
    EXPECT_EQ(chosen().window, WindowLength::Long);
    EXPECT_EQ(chosen().microphone, (Microphone{"u1", "Микрофон"}));
    EXPECT_EQ(app.scene().preferences.gaugeStyle, GaugeStyle::Bar);
    EXPECT_EQ(stored(), Texts{}) << "nothing is written back";

    pressAll({"Settings", "Settings: General", "Restore the defaults"});
    EXPECT_TRUE(control("Restore the defaults").disabled);
    press("Close");
    EXPECT_EQ(textOf("Current note"), "A3 0 cents");
    EXPECT_EQ(chosen(), Choices{});
    EXPECT_EQ(stored(versionOne), Texts{});
}

TEST_F(SettingsScreen, ABadValueFallsBackAloneAndUnknownKeysAreKept) {
    Texts texts = versionOne;
    texts["settings/2/temperament"] = "meantone";
    texts["settings/1/theme"] = "sepia";
    for (const char* bad : {"", "391", "467", "432 Hz", "432.5", "NaN", "-432", "99999999999999999999"}) {
        texts["settings/1/referenceA"] = bad;
        restore(texts);
        EXPECT_EQ(notation::current, (Notation{440, NoteNames::German, Accidentals::Flats, -1})) << bad;
        EXPECT_TRUE(says("Storage message", "reference pitch, theme")) << bad;
        EXPECT_EQ(stored(texts), texts);
    }
    pressAll({"Settings", "Settings: General", "Restore the defaults"});
    EXPECT_EQ(stored(texts), (Texts{{"settings/2/temperament", "meantone"}}));
}

TEST_F(SettingsScreen, TheFirstThemeShowsAtOnceAndFollowsTheSystem) {
    send(R"({"type":"firstTheme","theme":"system"})");
    EXPECT_FALSE(theme::isLight());
    send(R"({"type":"systemTheme","light":true})");
    EXPECT_TRUE(theme::isLight());
    EXPECT_EQ(stored(), Texts{});
    restore({{"settings/1/theme", "dark"}});
    EXPECT_FALSE(theme::isLight());
    EXPECT_EQ(sent<SettingsCommand>().size(), 1);
}

TEST_F(SettingsScreen, AMicrophoneIsExplainedUntilItIsNamedAndWhenItHasGone) {
    restore(versionOne);
    pressAll({"Settings", "Settings: Microphone"});
    EXPECT_TRUE(says("Microphone access", "only once you have allowed"));
    press("Ask for the microphone");
    EXPECT_TRUE(std::get<command::ListMicrophones>(sent<SettingsCommand>().back()).ask);
    send(R"({"type":"microphones","access":"refused","devices":[]})");
    EXPECT_TRUE(says("Microphone access", "blocked"));
    send(R"({"type":"microphones","access":"granted","devices":[{"id":"b","label":"Built-in"}]})");
    EXPECT_TRUE(says("Microphone access", "not connected"));
    send(R"({"type":"microphones","access":"granted","devices":[{"id":"new id","label":"Микрофон"}]})");
    EXPECT_EQ(textOf("Microphone access"), "absent");
    EXPECT_EQ(control("Microphone 1: Микрофон").checked, true);
}

TEST_F(SettingsScreen, OnALinearAxisWhatIsUnderThePointerStaysThere) {
    restore({{"settings/1/axis", "linear"}, {"settings/1/referenceA", "415"}});
    load(2);
    press("Follow the voice");
    const Point at{plot().xOf(0.5), plot().yOf(notation::noteOf(660))};
    handle(event::Pointer{PointerPhase::Move, 1, at, false});
    EXPECT_TRUE(says("Pointer reading", "Pointer at 660 Hz, near F5"));
    const float span = plot().notes.size();
    handle(event::Wheel{at, {0, -200}, false, true});
    EXPECT_LT(plot().notes.size(), span - 1);
    EXPECT_NEAR(notation::hertzOf(plot().noteAt(at.y)), 660, 1);
}

TEST_F(SettingsScreen, NoRegisterIsShownBeforeTheNoteIs) {
    Analysis analysis{.duration = 1.03};
    analysis.frames.resize(3);
    appendNote(analysis.frames, 220, -0.8F, 1);
    load(packAnalysis(analysis));
    EXPECT_EQ(textOf("Current note"), "no note");
    EXPECT_EQ(textOf("Current register"), nameOf(RegisterReading::NotJudged));
}

TEST_F(Screen, TheAppsOwnToneKeepsItsPitchForTheFaintLineAndIsNotRead) {
    load(2);
    const Played tone{.tones = {{.start = 0, .end = 0.6, .from = 220, .to = 220}}};
    handle(event::TakeDetails{.annotations = {{ownSoundAnnotation, formatPlayed(tone)}}});
    handle(event::SetValue{control("Playback position").id, 0.4});
    EXPECT_EQ(textOf("Current note"), "no note");
    EXPECT_EQ(textOf("Current register"), "app's sound");
    const Session& session = app.scene().session;
    EXPECT_EQ(session.ownPitch(40), 220);
    for (const int64_t index : {-1, 190, 500}) EXPECT_EQ(session.ownPitch(index), 0) << index;
    handle(event::SetValue{control("Playback position").id, 1.8});
    EXPECT_EQ(textOf("Current register"), "head");
}

}  // namespace
}  // namespace cantoscope::ui
