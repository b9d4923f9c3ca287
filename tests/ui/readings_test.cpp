#include <gtest/gtest.h>

#include "ui/state/take_summary.h"
#include "ui/state/wording.h"
#include "ui/takes.h"

namespace cantoscope::ui {

TEST(Readings, TheTunerHoldsStillThroughVibrato) {
    std::vector<Frame> frames(200);
    for (size_t i = 0; i < frames.size(); ++i) {
        frames[i].f0 = toHertz(69 + 0.7F * static_cast<float>(std::sin(2 * pi * 5.5 * frameTime(i))));
    }
    for (int64_t i = 60; i < 200; ++i) {
        EXPECT_NEAR(centsBetween(440, steadyPitch(Frames(frames).first(i + 1), i)), 0, 5) << "live, frame " << i;
        EXPECT_NEAR(centsBetween(440, steadyPitch(frames, i)), 0, 5) << "played back, frame " << i;
    }
}

TEST(Readings, TheTunerFollowsALeapAtOnceAndGoesBlankInSilence) {
    std::vector<Frame> frames = chestThenHead(2).frames;
    appendNote(frames, 0, notJudged, 1);
    EXPECT_EQ(noteText(steadyPitch(frames, 99)), "A3 0 cents");
    EXPECT_EQ(noteText(steadyPitch(frames, 100)), "A4 +6 cents");
    EXPECT_EQ(steadyPitch(frames, 220), 0);
    EXPECT_FALSE(isJudged(steadyRegister(frames, 220)));
}

TEST(Readings, TheTunerFollowsASemitoneAtOnceFromAStillNote) {
    std::vector<Frame> frames;
    appendNote(frames, toHertz(57), notJudged, 1);
    appendNote(frames, toHertz(58), notJudged, 1);
    for (int64_t i = 80; i < 200; ++i) {
        const char* note = i < 100 ? "A3 0 cents" : "A#3 0 cents";
        EXPECT_EQ(noteText(runningPitch(Frames(frames).first(i + 1), i)), note) << "live, frame " << i;
        EXPECT_EQ(noteText(steadyPitch(frames, i)), note) << "played back, frame " << i;
    }
}

TEST(Readings, TheTunerShowsAnAnnouncedNoteButNotTheSwingOfAVibrato) {
    std::vector<Frame> frames;
    appendNote(frames, 440, notJudged, 1);
    frames.back().comingF0 = toHertz(70);
    EXPECT_EQ(runningPitch(frames, 99), toHertz(70));

    for (size_t i = 0; i < frames.size(); ++i)
        frames[i].f0 = toHertz(69 + static_cast<float>(std::sin(2 * pi * 5.5 * frameTime(i))));
    EXPECT_NEAR(centsBetween(440, runningPitch(frames, 99)), 0, 8);
}

TEST(Readings, TheLiveRegisterFollowsAChangeButNotABlip) {
    std::vector<Frame> frames;
    appendNote(frames, 330, -0.9F, 1);
    appendNote(frames, 330, 0.9F, 1);
    const auto liveAt = [&](int64_t i) { return readRegister(steadyRegister(Frames(frames).first(i + 1), i)); };
    EXPECT_EQ(liveAt(103), RegisterReading::Chest);
    for (int64_t i = 104; i < 200; ++i) EXPECT_EQ(liveAt(i), RegisterReading::Head) << "frame " << i;
}

TEST(Readings, ASummaryGrownInStepsCountsEachFrameOnce) {
    std::vector<Frame> frames = chestThenHead(2).frames;
    appendNote(frames, 1500, notJudged, 0.03);
    appendNote(frames, 330, 0.1F, 2);
    TakeSummary summary;
    summary.extend(Frames(frames).first(150));
    summary.extend(frames);
    EXPECT_NEAR(summary.meanRegister(), 0.05, 1e-4);
    EXPECT_FLOAT_EQ(summary.shareOf(RegisterReading::Chest), 0.25F);
    EXPECT_FLOAT_EQ(summary.shareOf(RegisterReading::Unsure), 0.5F);
    EXPECT_NEAR(summary.heldRange().value_or(NoteRange{}).high, 69.06, 0.01) << "a blip is no held note";
}

TEST(Wording, TheClockNeverShowsSixtySeconds) {
    EXPECT_EQ(clockText(59.96, 1), "0:59.9");
    EXPECT_EQ(clockText(67.25, 2), "1:07.25");
    EXPECT_EQ(clockText(600), "10:00");
}

}  // namespace cantoscope::ui
