// The vowel, register breaks and the Voice view.
#include "ui/screen.h"

namespace cantoscope::ui {

TEST_F(Screen, TheVowelFollowsTheCursorAndIgnoresAStrayFrame) {
    Analysis sung = chestThenHead(4);
    for (size_t i = 0; i < 200; ++i) sung.frames[i].vowel = i == 100 ? Vowel::U : Vowel::O;
    load(packAnalysis(sung));
    handle(event::SetValue{"Playback position", 1});
    EXPECT_EQ(textOf("Current vowel"), "o");
    handle(event::SetValue{"Playback position", 3});
    EXPECT_EQ(textOf("Current vowel"), "no vowel");
}

TEST_F(Screen, ABreakIsNamedWithItsNoteAndDirection) {
    load(4);
    EXPECT_EQ(textOf("Register breaks"), "to head at A4, 0:01.9");
}

TEST(TakeSummary, FindsTheSameBreaksLiveAsInTheWholeTake) {
    std::vector<Frame> frames;
    for (const Seconds rest : {0.1, 0.3, 0.8, 0.0}) {
        appendNote(frames, 220, -0.8F, 0.5);
        appendNote(frames, 440, 0.8F, 0.5);
        appendNote(frames, 0, notJudged, rest);
    }
    TakeSummary live;
    for (size_t count = 1; count <= frames.size(); ++count) live.extend(Frames(frames).first(count));
    const std::vector<RegisterBreak> whole = findRegisterBreaks(frames);
    ASSERT_EQ(whole.size(), 5U);
    ASSERT_EQ(live.breaks().size(), whole.size());
    for (size_t i = 0; i < whole.size(); ++i) EXPECT_NEAR(live.breaks()[i].time, whole[i].time, 1e-9);
}

TEST_F(Screen, TheVoiceViewMeasuresALowNoteAndSaysWhyNotAHighOne) {
    load(sungPacket({{.pitch = 130, .length = 0.6},
                     {.pitch = 700, .length = 0.6},
                     {.length = 0.4},
                     {.pitch = 220, .length = 0.6, .tract = tractFor(Vowel::I)}}));
    press("View: Voice");
    handle(event::SetValue{"Playback position", 0.3});
    EXPECT_TRUE(says("Waveform", "5 closures in 38 ms")) << textOf("Waveform");
    EXPECT_NEAR(std::stof(textOf("Vowel chart").substr(3)), tractFor(Vowel::A).formants[0], 70);
    press("Figures");
    EXPECT_NEAR(std::stof(textOf("Open quotient")), chestSource.openQuotient, 0.15);

    handle(event::SetValue{"Playback position", 0.9});
    EXPECT_TRUE(says("Glottal pulse", "Too high"));
    EXPECT_TRUE(says("Vowel chart", "Too high"));
    EXPECT_EQ(textOf("Open quotient"), "absent");
    EXPECT_TRUE(says("Harmonic delays (NRD)", "harmonic 2: "));

    handle(event::SetValue{"Playback position", 1.4});
    EXPECT_TRUE(says("Glottal pulse", "No note"));
    handle(event::SetValue{"Playback position", 1.9});
    EXPECT_TRUE(says("Glottal pulse", "Too high for this vowel"));
}

}  // namespace cantoscope::ui
