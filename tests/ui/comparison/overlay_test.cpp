#include "ui/comparison/teaching.h"

namespace cantoscope::ui {
namespace {

/// The take on screen is sung from 1 s on, and the other an octave lower from 2 s on.
class TwoTakes : public Teaching {
protected:
    TwoTakes() {
        loadFifth();
        lay(risingFifth(2, 48));
    }

    void lay(const Analysis& other, bool swapped = false) {
        app.handlePacket(packAnalysis(other), Channel::Comparison);
        tell(event::OtherTake{.title = "Учитель", .swapped = swapped});
    }
    void finishPart() { tell(event::PartPlayback{0, PartState::Finished}); }
    void expectPart(PartSource source, Seconds start, Seconds end) const {
        const auto part = lastAsked<command::PlayPart>();
        EXPECT_EQ(part.source, source);
        EXPECT_NEAR(part.start, start, 0.02);
        EXPECT_NEAR(part.end.value_or(0), end, 0.02);
    }
};

TEST_F(TwoTakes, SayHowTheyWereAlignedAndCanBeMoved) {
    EXPECT_EQ(textOf("Dashed line"), "Учитель");
    EXPECT_EQ(textOf("Alignment"), "Dashed line: 1 octave up, 1.00 s earlier");
    press("Align or swap");
    press("Other take later");
    press("Other take a semitone down");
    EXPECT_EQ(textOf("Alignment"), "Dashed line: 11 semitones up, 0.95 s earlier");
    for (int i = 0; i < 6; ++i) press("Other take an octave up");
    EXPECT_TRUE(says("Alignment", "47 semitones up"));
}

TEST_F(TwoTakes, BothStayInView) {
    press("Align or swap");
    press("Other take an octave down");
    settle();
    EXPECT_LT(plot().notes.low, 48);
    EXPECT_GT(plot().notes.high, 67);
}

TEST_F(TwoTakes, AreHeardInTurnOnceWithoutTheirSilences) {
    press("Hear in turn");
    expectPart(PartSource::Shown, 0.6, 3.4);
    finishPart();
    expectPart(PartSource::Other, 1.6, 4.4);
    EXPECT_EQ(textOf("Sounding"), "Учитель");
    tell(event::PartPlayback{2.5, PartState::Playing});
    EXPECT_NEAR(app.scene().session.position(), 1.5, 0.02);
    finishPart();
    EXPECT_EQ(asked<command::PlayPart>().size(), 2U);
    EXPECT_EQ(control("Hear in turn").checked, false);
}

TEST_F(TwoTakes, LoopTheSamePassageOfEachUntilStopped) {
    handle(event::ShowSpan{{1.5, 2.5}});
    press("Loop");
    press("Hear in turn");
    finishPart();
    expectPart(PartSource::Other, 2.5, 3.5);
    finishPart();
    expectPart(PartSource::Shown, 1.5, 2.5);
    press("Hear in turn");
    EXPECT_EQ(pausesSent(), 1);
    tell(event::PartPlayback{2, PartState::Stopped});
    EXPECT_EQ(asked<command::PlayPart>().size(), 3U);
}

TEST_F(TwoTakes, SayWhenTheOtherHasNothingUnderTheSelection) {
    loadFifth(5);
    lay(risingFifth(0.5, 60));
    handle(event::ShowSpan{{0, 2}});
    press("Hear in turn");
    finishPart();
    EXPECT_EQ(lastAsked<command::Warn>().sentence, "The other take has no sound under this selection.");
    EXPECT_EQ(control("Hear in turn").checked, false);
}

TEST_F(TwoTakes, GiveWayToPlainPlaybackWithoutPausingIt) {
    press("Hear in turn");
    press("Play");
    tell(event::PartPlayback{1, PartState::Stopped});
    EXPECT_TRUE(app.scene().session.playing());
    EXPECT_EQ(control("Hear in turn").checked, false);
    EXPECT_EQ(pausesSent(), 0);
}

TEST_F(TwoTakes, FallSilentWhereNoButtonCouldStopThem) {
    press("Hear in turn");
    press("View: Exercises");
    EXPECT_EQ(pausesSent(), 1);
}

TEST_F(TwoTakes, KeepTheirAlignmentThroughASwapAndEndWithAnotherTake) {
    press("Align or swap");
    press("Other take a semitone up");
    press("Swap the takes");
    EXPECT_EQ(lastAsked<command::ComparisonStep>(), command::ComparisonStep::SwapTakes);
    loadFifth(2, 48);
    lay(risingFifth(1, 60), true);
    EXPECT_EQ(textOf("Alignment"), "Dashed line: 13 semitones down, 1.00 s later");
    loadFifth();
    EXPECT_EQ(textOf("Alignment"), "absent");
    EXPECT_EQ(lastAsked<command::ComparisonStep>(), command::ComparisonStep::DropOther);
}

}  // namespace
}  // namespace cantoscope::ui
