#include "practice/progress/digest.h"

#include <gtest/gtest.h>

#include <random>

#include "cli/files.h"
#include "support/held_takes.h"
#include "support/voices.h"

namespace cantoscope::practice {
namespace {

std::pair<long, long> digestedRange(const std::vector<SteadyTone>& tones) {
    const PitchSpan span = digestOf(takeOfTones(tones)).range.value_or(PitchSpan{});
    return {std::lround(span.low), std::lround(span.high)};
}

TEST(ProgressDigest, MeasuresASynthesisedVoice) {
    std::vector<SungNote> notes;
    for (const float note : {57.0F, 60.0F, 64.0F})
        notes.push_back({.pitch = toHertz(note), .length = 1.3, .vibrato = {5.5F, 50}});
    const Digest digest = digestOf(analyzeSung(notes, Pass::Refined));
    EXPECT_NEAR(digest.range.value_or(PitchSpan{}).low, 57, 0.15);
    EXPECT_NEAR(digest.range.value_or(PitchSpan{}).high, 64, 0.15);
    EXPECT_EQ(digest.vibratoRate.notes, 3);
    EXPECT_NEAR(digest.vibratoRate.value, 5.5, 0.2);
    EXPECT_NEAR(digest.vibratoExtent.value, 50, 8);
}

TEST(ProgressDigest, TheRangeLeavesOutWhatAVoiceDidNotHold) {
    const std::pair<long, long> sung{57, 62};
    EXPECT_EQ(digestedRange({{57}, {62}, {.pitch = 52, .periodicity = 0.5F}}), sung) << "creak";
    EXPECT_EQ(digestedRange({{57}, {62}, {.pitch = 52, .level = -60}}), sung) << "hum";
    EXPECT_EQ(digestedRange({{57}, {62}, {.pitch = 66, .length = 0.2}}), sung) << "a passing note";
    EXPECT_EQ(digestedRange({{57}, {62}, {.pitch = 80, .length = 0.5}}), sung) << "a squeak";
    EXPECT_EQ(digestedRange({{57}, {.pitch = 62, .rest = 0}, {.pitch = 50, .length = 0.5}}), sung)
        << "an octave's slip";
    EXPECT_EQ(digestedRange({{57}, {62}, {.pitch = 80, .length = 2}}), std::pair(57L, 80L));
    EXPECT_FALSE(digestOf({}).range);
}

TEST(ProgressDigest, TheMicrophonesGainChangesNothing) {
    const auto textAt = [](Decibels gain) {
        return digestText(digestOf(takeOfTones({{57, -0.8F, 2, gain}, {60, -0.8F, 1, gain + 9}})));
    };
    EXPECT_EQ(textAt(-20), textAt(-43));
    EXPECT_EQ(parseDigest(textAt(-20)).value_or(Digest{}).cells.at(1).level, 3);
}

TEST(ProgressDigest, RegisterIsNotReadFromClippedOrAccompaniedSound) {
    Analysis take = takeOfTones({{57}});
    EXPECT_EQ(digestOf(take).cells.at(0).frames.reading(), RegisterReading::Chest);
    for (Frame& frame : take.frames) frame.inputProblem = InputProblem::Clipping;
    EXPECT_EQ(digestOf(take).cells.at(0).frames.reading(), RegisterReading::Unsure);
    take.accompanied = true;
    EXPECT_TRUE(digestOf(take).cells.empty());
    EXPECT_TRUE(digestOf(take).range);
}

TEST(ProgressDigest, FreeSingingIsMeasuredInItsOwnTuning) {
    std::vector<SteadyTone> tones = chromaticTones(55, 66, 99);
    for (SteadyTone& tone : tones) tone.pitch += 0.4F;
    EXPECT_NEAR(digestOf(takeOfTones(tones)).freeError.value, 0, 0.1);
    for (size_t i = 0; i < tones.size(); ++i) tones[i].pitch += i % 2 == 0 ? 0.1F : -0.1F;
    EXPECT_NEAR(digestOf(takeOfTones(tones)).freeError.value, 11, 1.5);

    std::mt19937 random(1);
    tones.resize(300);
    for (SteadyTone& tone : tones) tone = {55 + static_cast<float>(random() % 1000) / 100, -0.8F, 0.4};
    EXPECT_NEAR(digestOf(takeOfTones(tones)).freeError.value, chanceError, 3);
    EXPECT_EQ(digestOf(takeOfTones(chromaticTones(55, 59, 99))).freeError.notes, 0);
}

TEST(ProgressDigest, ReadsVersionOneAndRefusesDamage) {
    const std::string text = readFile(CANTOSCOPE_FIXTURES "/digest-v1.json");
    const Digest digest = parseDigest(text).value_or(Digest{});
    EXPECT_EQ(digest.cells.at(1).frames.head, 120);
    EXPECT_EQ(digestText(digest) + "\n", text);
    for (const auto& [good, bad] : {std::pair{"\"version\":1", "\"version\":2"},
                                    {"90", "-90"},
                                    {"228", "1e9"},
                                    {"57.0", "70"},
                                    {"[12.5,8]", "\"x\""},
                                    {"}", ""}}) {
        std::string damaged = text;
        EXPECT_FALSE(parseDigest(damaged.replace(text.find(good), std::string_view(good).size(), bad))) << bad;
    }
}

}  // namespace
}  // namespace cantoscope::practice
