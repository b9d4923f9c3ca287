// The app's sounds, through the whole interface.
#include "cli/files.h"
#include "ui/screen.h"
#include "ui/sound/loudspeaker.h"
#include "ui/views/sound/sound_views.h"

namespace cantoscope::ui {
namespace {

class SoundScreen : public Screen {
protected:
    /// As the room and the views reach it.
    Scene& scene() { return const_cast<Scene&>(app.scene()); }
    void open(Dialog dialog) {
        scene().dialog = dialog;
        settle();
    }
    template <typename Kind>
    std::vector<Kind> asked() const {
        std::vector<Kind> found;
        for (const SoundCommand& command : sent<SoundCommand>()) {
            if (const auto* one = std::get_if<Kind>(&command)) found.push_back(*one);
        }
        return found;
    }
    /// In packets of 50 ms, until the app asks to stop recording.
    void hear(std::span<const float> samples, Channel channel = Channel::Take) {
        Analyzer analyzer(analysisRate);
        PacketWriter writer(1);
        for (size_t at = 0; at + 1200 <= samples.size() && !askedToStop(); at += 1200) {
            analyzer.process(samples.subspan(at, 1200), writer);
            app.handlePacket(writer.bytes(), channel);
            writer.clear();
        }
        draw();
    }
    bool askedToStop() const {
        const auto plain = sent<command::Plain>();
        return !plain.empty() && plain.back() == command::Plain::StopRecording;
    }
    void startTake() {
        send(R"({"type":"recordingStarted","processingKept":[]})");
        send(R"({"type":"latency","seconds":0.04})");
    }
    Played annotated() const { return *readPlayed({{ownSoundAnnotation, sent<command::Annotate>().back().text}}, 0); }
    void restore(const std::string& record) { handle(event::Restored{{{Shelf::Settings, "sound", record}}}); }

    const std::vector<Cue> leadIn{Cue::tone(0.3, 0.6, 57), Cue::click(1, true), Cue::click(1.4), Cue::click(1.8)};
};

TEST_F(SoundScreen, ACountInMeasuresTheDelayAndTheTakeStopsThatMuchLater) {
    scene().sound.instruments().toggleMetronome();
    draw();
    scene().sound.record(leadIn, 2.5);
    startTake();
    EXPECT_EQ(asked<command::Metronome>().back().perMinute, 0);
    EXPECT_EQ(scene().sound.delay(), (Delay{0.04, DelaySource::Estimated}));
    hear(Loudspeaker{.delay = 0.3}.play(asked<command::PlayCues>().back().cues, 4));
    EXPECT_EQ(scene().sound.delay().source, DelaySource::Measured);
    EXPECT_NEAR(scene().session.position(), 2.83, 0.04);
    send(R"({"type":"recordingStopped"})");
    EXPECT_EQ(asked<command::Metronome>().back().perMinute, 80);
    EXPECT_TRUE(scene().session.notes().empty());
    EXPECT_FALSE(scene().session.summary().heldRange());
    EXPECT_NEAR(annotated().delay.seconds, 0.3, 0.002);

    // It holds for these devices, and not for others.
    restore(sent<command::Store>().back().value.value_or(""));
    EXPECT_EQ(scene().sound.settings().delay().source, DelaySource::Remembered);
    send(R"({"type":"latency","seconds":0.2})");
    EXPECT_EQ(scene().sound.settings().delay(), (Delay{0.2, DelaySource::Estimated}));
}

TEST_F(SoundScreen, CuesOfARefusedRecordingDoNotPlayInTheNext) {
    scene().sound.record(leadIn, 2.5);
    send(R"({"type":"problem","problem":"microphoneRefused"})");
    press("Record");
    startTake();
    send(R"({"type":"recordingStopped"})");
    EXPECT_TRUE(asked<command::PlayCues>().empty());
    EXPECT_TRUE(sent<command::Annotate>().empty());
}

TEST_F(SoundScreen, TheDroneAndKeysAreWrittenDownWithTheTake) {
    open(soundDialog);
    press("Drone");
    press("Close");
    EXPECT_EQ(asked<command::Drone>().back().pitch, 220);
    press("Record");
    startTake();
    hear(std::vector<float>(analysisRate));
    press("Stop the drone");
    handle(event::SetValue{control("Keyboard").id, 69});
    send(R"({"type":"recordingStopped"})");
    EXPECT_EQ(asked<command::Drone>().back().pitch, 0);
    const Played played = annotated();
    ASSERT_EQ(played.tones.size(), 2U);
    EXPECT_NEAR(played.tones[0].end, 1, 0.02);
    EXPECT_EQ(played.tones[1].from, 440);
    EXPECT_NEAR(played.tones[1].end, 1.8, 0.02);
}

TEST_F(SoundScreen, AKeySoundsForAsLongAsThePointerHoldsIt) {
    load(2);
    const Point key{control("Keyboard").rect.right() - 4, plot().yOf(69)};
    handle(event::Pointer{PointerPhase::Down, 1, key, false});
    handle(event::Pointer{PointerPhase::Move, 1, key, false});
    handle(event::Pointer{PointerPhase::Up, 1, key, false});
    const auto keys = asked<command::KeyTone>();
    ASSERT_EQ(keys.size(), 2U);
    EXPECT_EQ(keys[0].pitch, 440);
    EXPECT_EQ(keys[1].pitch, 0);
}

TEST_F(SoundScreen, AnOpenedTakeFollowsItsAnnotationWheneverThatComes) {
    load(6);
    handle(event::TakeDetails{.annotations = {{ownSoundAnnotation, formatPlayed({{}, {{0, 2, 220, 220}}})}}});
    ASSERT_EQ(scene().session.notes().size(), 1U);
    EXPECT_GT(scene().session.summary().heldRange().value_or(NoteRange{}).low, 68);
    EXPECT_TRUE(says("The app's own sound", "not read as singing"));
    handle(event::TakeDetails{.annotations = {{ownSoundAnnotation, "{"}}});
    EXPECT_EQ(scene().session.notes().size(), 2U);
    EXPECT_NE(scene().session.notice().find("damaged"), std::string::npos);
}

TEST_F(SoundScreen, TheDelayIsMeasuredOnRequestAndSaysWhyIfItCannotBe) {
    open(delayDialog);
    press("Measure");
    send(R"({"type":"probeFailed","problem":"microphoneMissing"})");
    EXPECT_TRUE(says("Measurement", "microphone"));
    press("Measure");
    hear(Loudspeaker{}.play({}, 2.8), Channel::DelayProbe);
    EXPECT_TRUE(says("Measurement", "did not reach"));
    press("Delay: longer");
    EXPECT_TRUE(says("Source of the delay", "by hand"));
    press("Measure");
    hear(Loudspeaker{.delay = 0.2}.play(asked<command::PlayCues>().back().cues, 2.8), Channel::DelayProbe);
    EXPECT_NEAR(scene().sound.settings().delay().seconds, 0.2, 0.002);
    EXPECT_EQ(asked<command::StopProbe>().size(), 3U);
    EXPECT_FALSE(scene().hasTake());
}

TEST_F(SoundScreen, StoredSettingsOpenAndANewerVersionsAreLeftAlone) {
    restore(readFile(CANTOSCOPE_FIXTURES "/sound-settings-v1.json"));
    open(soundDialog);
    EXPECT_EQ(textOf("Drone note"), "D4");
    EXPECT_EQ(textOf("Metronome tempo"), "112 / min");
    EXPECT_EQ(scene().sound.settings().delay(), (Delay{0.25, DelaySource::SetByUser}));
    restore(R"({"version":1,"perMinute":0,"beats":"x","measured":[[1],3]})");
    EXPECT_EQ(textOf("Metronome tempo"), "80 / min");
    restore(R"({"version":2})");
    commands.clear();
    press("Drone note: higher");
    EXPECT_EQ(textOf("Drone note"), "A#3");
    EXPECT_TRUE(sent<command::Store>().empty());
}

TEST_F(SoundScreen, TheSpeedGoesRoundAndComesBackIfTheStretcherCannotLoad) {
    for (const char* name : {"Speed: full", "Speed: three quarters"}) press(name);
    EXPECT_EQ(asked<command::Speed>().back().speed, 0.5F);
    press("Speed: half");
    EXPECT_EQ(asked<command::Speed>().back().speed, 1);
    press("Speed: full");
    send(R"({"type":"speedFailed"})");
    EXPECT_EQ(scene().sound.speed(), 1);
    EXPECT_NE(scene().session.notice().find("Slow playback"), std::string::npos);
}

}  // namespace
}  // namespace cantoscope::ui
