#include <gtest/gtest.h>

#include "support/voices.h"
#include "voice/register/breaks.h"
#include "voice/register/reading.h"
#include "voice/register/smoother.h"

namespace cantoscope {
namespace {

float registerOfNote(SungNote note) {
    note.length = 0.3;
    return meanRegister(framesBetween(analyzeSung({note}), 0.1, 0.25));
}

TEST(Register, TellsChestFromHeadOnTheSameNotesVowelsAndLevelsSlow) {
    int onWrongSide = 0;
    for (int vowel = 0; vowel < vowelCount; ++vowel) {
        for (const Semitones midi : {52, 55, 57, 60, 62, 64, 67, 69}) {
            SCOPED_TRACE(testing::Message() << vowelLetters[vowel] << " on " << midi);
            const auto scoreOf = [&](const GlottalSource& source, Decibels level) {
                return registerOfNote({.pitch = toHertz(midi),
                                       .source = source,
                                       .tract = tractFor(static_cast<Vowel>(vowel)),
                                       .level = level});
            };
            const float chest = scoreOf(chestSource, -15);
            const float head = scoreOf(headSource, -15);
            EXPECT_GT(head - chest, 0.4);
            EXPECT_NE(readRegister(chest), RegisterReading::Head);
            EXPECT_NE(readRegister(head), RegisterReading::Chest);
            EXPECT_NEAR(scoreOf(chestSource, -45), chest, 0.01);
            EXPECT_NEAR(scoreOf(headSource, -45), head, 0.01);
            onWrongSide += (chest >= 0 ? 1 : 0) + (head <= 0 ? 1 : 0);
        }
    }
    EXPECT_EQ(onWrongSide, 0) << "of 80";
}

TEST(Register, ALightVoiceTooLowForHeadReadsUnsure) {
    EXPECT_EQ(readRegister(registerOfNote({.pitch = 147, .source = headSource})), RegisterReading::Unsure);
    EXPECT_EQ(readRegister(registerOfNote({.pitch = 147, .source = chestSource})), RegisterReading::Chest);
    EXPECT_EQ(readRegister(registerOfNote({.pitch = 220, .source = headSource})), RegisterReading::Head);
}

TEST(Register, ShowsAFlipWithin150Milliseconds) {
    for (const bool toHead : {false, true}) {
        const Analysis analysis =
            analyzeSung({{.pitch = 330, .source = toHead ? chestSource : headSource},
                         {.pitch = 330, .source = toHead ? headSource : chestSource, .glide = 0.01}});
        // A live frame is reported 40 ms after its centre.
        for (const Frame& frame : framesBetween(analysis, 1.1, 1.9)) {
            ASSERT_EQ(readRegister(frame.registerScore), toHead ? RegisterReading::Head : RegisterReading::Chest);
        }
        const auto breaks = findRegisterBreaks(analysis.frames);
        ASSERT_EQ(breaks.size(), 1U);
        EXPECT_NEAR(breaks[0].time, 1, 0.07);
        EXPECT_EQ(breaks[0].toHead, toHead);
        EXPECT_NEAR(breaks[0].pitch, 330, 2);
    }
}

TEST(Register, AChangeAfterABreathOrALeapInOneRegisterIsNoBreak) {
    const auto analysis = analyzeSung({{.pitch = 165, .length = 0.5},
                                       {.pitch = 330, .length = 0.5},
                                       {.length = 0.4},
                                       {.pitch = 330, .source = headSource}});
    EXPECT_TRUE(findRegisterBreaks(analysis.frames).empty());
}

TEST(Register, SmoothingTakesOutRipple) {
    RegisterSmoother smoother;
    for (int frame = 0; frame < 100; ++frame) {
        const float smoothed = smoother.next(1 + 1.5F * std::sin(static_cast<float>(frame) * 0.4F));
        if (frame > 20) {
            EXPECT_NEAR(smoothed, 1, 0.5);
        }
    }
}

TEST(Register, ThePapersModelCanBeChosen) {
    const AnalyzerOptions options{*RegisterModel::choose(sixFeatureChoice)};
    const std::vector<SungNote> notes{{.pitch = 330, .tract = tractFor(Vowel::E)},
                                      {.pitch = 330, .source = headSource}};
    const Analysis analysis = analyzeSung(notes, Pass::Live, analysisRate, options);
    EXPECT_LT(meanRegister(framesBetween(analysis, 0.2, 0.9)), 0);
    EXPECT_GT(meanRegister(framesBetween(analysis, 1.2, 1.9)), 0);
    EXPECT_NE(analysis.frames[50].registerScore, analyzeSung(notes).frames[50].registerScore);
}

TEST(Register, RefusesAModelOfAnotherKindOrShape) {
    ModelFile file = RegisterModel().tunedFile();
    EXPECT_TRUE(RegisterModel::choose(formatModelFile(file)));
    file.arrays["tuning"].pop_back();
    EXPECT_EQ(RegisterModel::choose(formatModelFile(file)).failure().reason,
              "the model is damaged: its tuning has the wrong length");
    file.kind = "vowel";
    EXPECT_EQ(RegisterModel::choose(formatModelFile(file)).failure().reason,
              "it is a Cantoscope model, but not one of register");
}

TEST(Register, NearTheLineReadsUnsure) {
    EXPECT_EQ(nameOf(readRegister(0.1F)), "mixed or unsure");
    EXPECT_EQ(nameOf(readRegister(notJudged)), "not judged");
}

}  // namespace
}  // namespace cantoscope
