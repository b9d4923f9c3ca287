#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

TEST_F(Screen, NotesAndVibratoShowWhileSinging) {
    send(R"({"type":"recordingStarted","processingKept":[]})");
    app.handlePacket(sungPacket({{.pitch = 220, .length = 0.6}, {.pitch = 330, .vibrato = {.rate = 6, .extent = 50}}}));
    draw();
    EXPECT_TRUE(says("Current vibrato", " Hz ±")) << textOf("Current vibrato");
    EXPECT_NEAR(std::stod(textOf("Current vibrato")), 6, 0.25);
    EXPECT_FALSE(says("Current vibrato", "regular")) << "that needs the finished note";
    point(PointerPhase::Move, 0.3);
    EXPECT_TRUE(says("Pointer reading", "Whole note: A3")) << textOf("Pointer reading");
}

TEST_F(Screen, AFinishedNoteHasItsMeanVowelOnsetAndRegularity) {
    Analysis analysis = chestThenHead(4);
    analysis.notes = {{.start = 0, .end = 1.5, .pitch = 220},
                      {.start = 2,
                       .end = 4,
                       .pitch = toHertz(69.06F),
                       .vowel = Vowel::O,
                       .vibrato = Vibrato{2.3, 4, 0.3, 5.6F, 48, 0.92F}}};
    load(packAnalysis(analysis));
    EXPECT_EQ(textOf("Current vibrato"), "none");
    handle(event::SetValue{"Playback position", 1.7});
    EXPECT_EQ(textOf("Note at the cursor"), "no note");
    handle(event::SetValue{"Playback position", 3});
    EXPECT_EQ(textOf("Note at the cursor"), "A4 +6 cents, 441.5 Hz, vowel o");
    EXPECT_EQ(textOf("Current vibrato"), "5.6 Hz ±48 cents, after 0.3 s, 92% regular");
}

}  // namespace
}  // namespace cantoscope::ui
