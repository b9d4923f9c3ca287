// Fingers on the plot, and the wish for less motion.
#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

class Phone : public Screen {
protected:
    Phone() { handle(event::Resize{390, 780, 1, true}); }
    void finger(PointerPhase phase, Point at, int id = 1) { handle(event::Pointer{phase, id, at, true}); }
    void swipe(Point by, PointerPhase ending = PointerPhase::Up) {
        const Point from = plot().rect.centre();
        finger(PointerPhase::Down, from);
        finger(PointerPhase::Move, {from.x + by.x, from.y + by.y});
        finger(ending, {from.x + by.x, from.y + by.y});
    }
    std::optional<TimeRange> playedLoop() {
        press("Play");
        press("Pause");
        return sent<command::Play>().back().loop;
    }
};

TEST_F(Phone, ADragKeepsTheSamePlaceUnderTheFinger) {
    load(60);
    const Point centre = plot().rect.centre();
    const Seconds time = plot().timeAt(centre.x);
    swipe({-80, 5});
    EXPECT_NEAR(plot().timeAt(centre.x - 80), time, 0.01);
    const Semitones note = plot().noteAt(centre.y);
    swipe({5, 60});
    EXPECT_NEAR(plot().noteAt(centre.y + 60), note, 0.01);
    EXPECT_EQ(textOf("Position"), "0:00.0 / 1:00.0");
}

TEST_F(Phone, AnUprightPinchZoomsPitchAloneAndIsNoTap) {
    load(8);
    const PlotScale before = plot();
    const Point at = before.rect.centre();
    finger(PointerPhase::Down, at);
    finger(PointerPhase::Down, {at.x + 10, at.y - 50}, 2);
    finger(PointerPhase::Move, {at.x + 20, at.y - 100}, 2);
    finger(PointerPhase::Up, {at.x + 20, at.y - 100}, 2);
    finger(PointerPhase::Up, at);
    EXPECT_NEAR(plot().notes.size(), before.notes.size() / 2, 0.01);
    EXPECT_EQ(plot().time, before.time);
    EXPECT_EQ(textOf("Position"), "0:00.0 / 0:08.0");
}

TEST_F(Phone, ADragThatTheSystemOrADialogTakesOverSelectsNothing) {
    load(8);
    press("Loop");
    swipe({80, 0}, PointerPhase::Leave);
    EXPECT_EQ(playedLoop(), (TimeRange{0, 8}));

    swipe({80, 0}, PointerPhase::Move);
    press("More");
    press("Close");
    finger(PointerPhase::Up, plot().rect.centre());
    EXPECT_EQ(playedLoop(), (TimeRange{0, 8}));

    swipe({80, 0});
    EXPECT_NEAR(playedLoop().value_or(TimeRange{}).low, 4, 0.05);
}

TEST_F(Screen, WithReducedMotionNeedlesJump) {
    load(4);
    const auto glidesTo = [&](Seconds time) {
        app.handle(event::SetValue{"Playback position", time});
        const bool glides = draw();
        settle();
        return glides;
    };
    EXPECT_TRUE(glidesTo(3));
    send(R"({"type":"motionPreference","reduced":true})");
    EXPECT_FALSE(glidesTo(1));
}

TEST_F(Screen, WithReducedMotionTheLivePlotTurnsPages) {
    send(R"({"type":"motionPreference","reduced":true})");
    send(R"({"type":"recordingStarted","processingKept":[]})");
    int turns = 0;
    for (int seconds = 1; seconds <= 25; ++seconds) {
        const Seconds start = plot().time.low;
        app.handlePacket(packAnalysis(chestThenHead(seconds)));
        draw();
        EXPECT_TRUE(plot().time.contains(seconds - 0.01)) << seconds;
        turns += std::abs(plot().time.low - start) > 1e-6;
    }
    EXPECT_GE(turns, 2);
    EXPECT_LE(turns, 3);
}

}  // namespace
}  // namespace cantoscope::ui
