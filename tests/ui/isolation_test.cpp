#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

TEST_F(Screen, IsolatedSoundStandsInForTheTakeUntilOnePressBringsItBack) {
    load(8);
    press("Zoom in: time");
    point(PointerPhase::Down, 1);
    point(PointerPhase::Move, 3);
    point(PointerPhase::Up, 3);
    const TimeRange view = plot().time;
    const std::string selection = textOf("Selection");
    press("Isolate");
    press("Isolate voice");
    const command::Isolate asked = sent<command::Isolate>().at(0);
    EXPECT_NEAR(asked.span.low, 1, 0.01);
    EXPECT_NEAR(asked.span.high, 3, 0.01);
    EXPECT_FALSE(asked.band);

    send(R"({"type":"isolationStarted"})");
    app.handlePacket(packAnalysis(chestThenHead(2)));
    send(R"({"type":"loadFinished"})");
    EXPECT_TRUE(says("Isolated sound", "Isolated voice"));
    EXPECT_TRUE(says("Position", "/ 0:02.0"));
    EXPECT_EQ(textOf("Current register"), "not judged on isolated sound");
    EXPECT_EQ(textOf("Register breaks"), "none");
    EXPECT_TRUE(control("Isolate").disabled);

    press("Back to original");
    EXPECT_EQ(toJson(commands.back()), R"({"type":"showOriginal"})");
    EXPECT_TRUE(says("Position", "/ 0:08.0"));
    EXPECT_EQ(textOf("Current register"), "chest");
    EXPECT_EQ(textOf("Selection"), selection);
    EXPECT_EQ(plot().time, view);
    EXPECT_EQ(textOf("Isolated sound"), "absent");
}

TEST_F(Screen, AFailedIsolationLosesNothing) {
    load(4);
    press("Isolate");
    press("Isolate voice");
    send(R"({"type":"isolationStarted"})");
    app.handlePacket(packAnalysis(chestThenHead(1)));
    send(R"({"type":"loadFailed","reason":"memory ran out"})");
    EXPECT_TRUE(says("Message", "Nothing was isolated: memory ran out"));
    EXPECT_TRUE(says("Position", "/ 0:04.0"));
    EXPECT_EQ(textOf("Current register"), "chest");
}

TEST_F(Screen, ABandIsDraggedOrMovedWithKeys) {
    load(4);
    press("Isolate");
    press("Choose a band");
    EXPECT_TRUE(says("Band", "F#4 to C5")) << "round the second harmonic of A3";
    handle(event::Pointer{PointerPhase::Down, 1, {plot().xOf(1), plot().yOf(79)}, true});
    handle(event::Pointer{PointerPhase::Move, 1, {plot().xOf(2), plot().yOf(72)}, true});
    handle(event::Pointer{PointerPhase::Up, 1, {plot().xOf(2), plot().yOf(72)}, true});
    EXPECT_TRUE(says("Band", "C5 to G5"));
    for (const bool shift : {false, false, true, true}) handle(event::Key{"ArrowUp", false, shift});
    handle(event::Key{"Enter", false, false});
    const Range<Hertz> band = sent<command::Isolate>().at(0).band.value_or(Range<Hertz>{});
    EXPECT_NEAR(band.low, toHertz(72), 1);
    EXPECT_NEAR(band.high, toHertz(81), 1);
    EXPECT_EQ(textOf("Band"), "absent");
}

}  // namespace
}  // namespace cantoscope::ui
