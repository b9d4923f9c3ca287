// "Tune to my voice", with a singer made of frames.
#include "ui/screen.h"

namespace cantoscope::ui {

class TuningScreen : public Screen {
protected:
    void begin() {
        press("My voice");
        press("Tune to my voice");
        press("Start");
        send(R"({"type":"tuningStarted"})");
    }
    void hear(Hertz pitch, Seconds length) {
        PacketWriter writer(length);
        for (int i = 0; i < frameAt(length); ++i) writer.onFrame({.f0 = pitch});
        app.handlePacket(writer.bytes(), Channel::Tuning);
        clock += length;
        draw();
    }
    Hertz tone() const { return sent<command::PlayTone>().back().pitch; }
    /// The microphone hears the tone, its echo, and then the singer. Returns when the singer could be heard.
    TimeRange singBack() {
        const Hertz pitch = tone();
        hear(pitch, 1.2);
        send(R"({"type":"toneEnded"})");
        hear(pitch, 0.4);
        const Seconds start = clock;
        hear(pitch, 2.7);
        return {start, clock};
    }
    std::vector<TimeRange> singAll() {
        std::vector<TimeRange> sung;
        for (int note = 0; note < Tuning::noteCount; ++note) {
            if (note == Tuning::noteCount / 2) press("Continue");
            sung.push_back(singBack());
        }
        return sung;
    }

    Seconds clock = 0;
};

TEST_F(TuningScreen, TrainsOnTheSameNotesInBothRegistersAndNeverOnTheTone) {
    load(4);
    begin();
    const std::vector<TimeRange> sung = singAll();
    const auto tones = sent<command::PlayTone>();
    ASSERT_EQ(tones.size(), 10U);
    ASSERT_EQ(sent<command::Calibrate>().size(), 1U);
    const command::Calibrate takes = sent<command::Calibrate>()[0];
    ASSERT_EQ(takes.chest.size(), 5U);
    ASSERT_EQ(takes.head.size(), 5U);
    for (size_t i = 0; i < 5; ++i) {
        EXPECT_EQ(tones[i].pitch, tones[i + 5].pitch);
        EXPECT_TRUE(sung[i].contains(takes.chest[i].low) && sung[i].contains(takes.chest[i].high)) << i;
        EXPECT_TRUE(sung[i + 5].contains(takes.head[i].low) && sung[i + 5].contains(takes.head[i].high)) << i;
    }

    send(R"({"type":"calibrated","model":"mine","notes":10,"accuracy":0.9,"defaultAccuracy":0.7})");
    EXPECT_TRUE(says("Instruction", "9 of your 10 notes were read rightly; without it, 7"));
    EXPECT_EQ(sent<command::AnalysisOptions>().back().registerModel, "mine");
    press("Done");
    EXPECT_EQ(textOf("Position"), "0:00.0 / 0:04.0");
    EXPECT_EQ(textOf("Model in use"), "tuned to you");

    press("My voice");
    press("Reset tuning");
    EXPECT_EQ(sent<command::AnalysisOptions>().back().registerModel, "");
    EXPECT_EQ(control("Register model: Personal").name, "");
}

TEST_F(TuningScreen, AWrongNoteIsCorrectedAndDoesNotCount) {
    begin();
    send(R"({"type":"toneEnded"})");
    hear(tone() / 2, 5);
    EXPECT_EQ(textOf("Your note"), "A2: sing higher");
    EXPECT_EQ(textOf("Target note"), "A3");
    press("Skip note");
    EXPECT_EQ(textOf("Target note"), "B3");
}

TEST_F(TuningScreen, SlidingPastTheNoteDoesNotStartIt) {
    begin();
    send(R"({"type":"toneEnded"})");
    hear(0, 1);
    hear(tone(), 0.3);
    hear(2 * tone(), 1);
    hear(tone(), 2.3);
    EXPECT_EQ(textOf("Target note"), "A3");
    hear(tone(), 0.3);
    EXPECT_EQ(textOf("Target note"), "B3");
}

TEST_F(TuningScreen, ARefusalChangesNothingAndOffersAnotherTry) {
    begin();
    singAll();
    send(R"({"type":"calibrationRefused","reason":"the takes sound alike"})");
    EXPECT_TRUE(says("Tuning failed", "the takes sound alike"));
    EXPECT_TRUE(sent<command::Store>().empty());
    press("Try again");
    EXPECT_EQ(control("Start").name, "Start");
}

TEST_F(TuningScreen, EscapeClosesTheMicrophoneAndALateResultIsDropped) {
    begin();
    handle(event::Key{"Escape", false, false});
    EXPECT_EQ(toJson(commands.back()), R"({"type":"cancelTuning"})");
    send(R"({"type":"calibrated","model":"mine","notes":10})");
    EXPECT_EQ(textOf("Model in use"), "default");
}

}  // namespace cantoscope::ui
