// What a take and its singer get of an interruption.
#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

class Interrupted : public Screen {
protected:
    Interrupted() { startTake(); }
    void startTake() {
        send(R"({"type":"recordingStarted","processingKept":[]})");
        app.handlePacket(packAnalysis(chestThenHead(2)));
    }
};

TEST_F(Interrupted, HeldAudioAsksForAPressUntilItRunsOrTheTakeEnds) {
    send(R"({"type":"audioHeld","held":true})");
    EXPECT_TRUE(says("Interruption", "nothing is being recorded"));
    press("Resume");
    EXPECT_EQ(toJson(commands.back()), R"({"command":{"type":"resumeAudio"},"type":"device"})");
    send(R"({"type":"audioHeld","held":false})");
    EXPECT_EQ(textOf("Interruption"), "absent");

    send(R"({"type":"audioHeld","held":true})");
    send(R"({"type":"recordingStopped"})");
    EXPECT_EQ(textOf("Interruption"), "absent");
}

TEST_F(Interrupted, EachGapIsToldWithItsCausePlaceAndLength) {
    send(R"({"type":"takeGap","cause":"microphone","at":1.5,"length":0.04})");
    EXPECT_EQ(textOf("Interruption"), "The microphone changed at 0:01.5, so the take misses a moment there.");
    send(R"({"type":"takeGap","cause":"restarted","at":62,"length":2.31})");
    EXPECT_EQ(textOf("Interruption"),
              "The sound stalled and was restarted at 1:02.0, so the take misses about 2.3 s there. "
              "It has 2 gaps, the first at 0:01.5.");
    send(R"({"type":"takeGap","cause":"muted","at":70,"length":41.2})");
    EXPECT_TRUE(says("Interruption", "muted the microphone at 1:10.0, so the take misses about 41 s"));
}

TEST_F(Interrupted, AGapIsToldUntilItIsDismissedOrAnotherTakeComes) {
    constexpr std::string_view gap = R"({"type":"takeGap","cause":"suspended","at":1,"length":1})";
    send(gap);
    press("Hide this note");
    EXPECT_EQ(textOf("Interruption"), "absent");
    send(gap);
    send(R"({"type":"recordingStopped"})");
    EXPECT_TRUE(says("Interruption", "The browser paused the sound"));
    send(R"({"type":"loadStarted","source":"file","name":"lesson.wav"})");
    EXPECT_EQ(textOf("Interruption"), "absent") << "it would seem to be about the file";
    send(R"({"type":"loadCancelled"})");
    EXPECT_TRUE(says("Interruption", "The browser paused the sound"));
    startTake();
    draw();
    EXPECT_EQ(textOf("Interruption"), "absent");
}

TEST(Splice, SoundFramesNotesAndClosuresOfANewAnalysisAllStartAtTheSeam) {
    const std::vector<uint8_t> high = sungPacket({{.pitch = 330, .length = 0.6}});
    Take alone;
    ASSERT_TRUE(applyPacket(high, alone));
    ASSERT_FALSE(alone.analysis.epochs.empty());
    Session session([](const Command&) {});
    session.on(event::RecordingStarted{});
    session.onPacket(sungPacket({{.pitch = 220, .length = 0.55}}));
    session.splice(0.7);
    session.onPacket(high);

    EXPECT_EQ(session.take().audio.size(), 7 * analysisRate / 10 + alone.audio.size());
    EXPECT_EQ(session.frames().size(), 70 + alone.analysis.frames.size());
    EXPECT_FALSE(session.frames()[65].voiced());
    ASSERT_EQ(session.notes().size(), 2U);
    EXPECT_NEAR(session.notes()[1].start, 0.7, 0.05);
    const std::vector<Epoch>& epochs = session.take().analysis.epochs;
    EXPECT_LT(epochs.front().time, 0.55);
    EXPECT_DOUBLE_EQ(epochs.back().time, 0.7 + alone.analysis.epochs.back().time);

    session.on(event::RecordingStopped{});
    session.splice(5);
    EXPECT_LT(session.duration(), 2) << "a finished take does not grow";
    session.on(event::RecordingStarted{});
    session.onPacket(high);
    EXPECT_DOUBLE_EQ(session.take().analysis.epochs.back().time, alone.analysis.epochs.back().time);
}

TEST_F(Interrupted, ASpliceMovesTheClockOn) {
    send(R"({"type":"takeSpliced","at":2.25})");
    EXPECT_EQ(textOf("Position"), "0:02.2");
}

}  // namespace
}  // namespace cantoscope::ui
