#include <gtest/gtest.h>

#include "support/voices.h"
#include "voice/notes/find_notes.h"

namespace cantoscope {
namespace {

bool readsVibrato(const Frame& frame) { return isJudged(frame.vibratoRate); }

/// All zero unless the analysis is one note with vibrato.
Vibrato onlyVibrato(const Analysis& analysis) {
    return analysis.notes.size() == 1 ? analysis.notes[0].vibrato.value_or(Vibrato{}) : Vibrato{};
}

void expectNoVibrato(const std::vector<SungNote>& notes) {
    const Analysis analysis = analyzeSung(notes);
    for (const Note& note : analysis.notes) EXPECT_FALSE(note.vibrato) << note.start;
    EXPECT_EQ(std::count_if(analysis.frames.begin(), analysis.frames.end(), readsVibrato), 0);
}

/// Records the worst errors as properties, for docs/accuracy.md.
void expectAccurateVibrato(bool accompanied) {
    float worstRate = 0;
    float worstExtent = 0;
    for (const Hertz pitch : {82.0F, 110.0F, 147.0F, 220.0F, 440.0F, 880.0F}) {
        for (const Hertz rate : {4.0F, 5.7F, 8.0F}) {
            for (const Cents extent : {20.0F, 60.0F, 150.0F}) {
                SCOPED_TRACE(testing::Message() << pitch << " Hz at " << rate << " Hz, " << extent << " cents");
                const SungNote note{.pitch = pitch,
                                    .length = 1.5,
                                    .source = pitch > 400 ? headSource : chestSource,
                                    .vibrato = {rate, extent}};
                const Analysis analysis =
                    analyzeSung({note}, Pass::Refined, analysisRate, {.accompanied = accompanied});
                const Vibrato vibrato = onlyVibrato(analysis);
                EXPECT_NEAR(vibrato.rate, rate, 0.1);
                EXPECT_NEAR(vibrato.extent, extent, 0.05 * extent);
                EXPECT_GT(vibrato.regularity, 0.9);
                for (const Note& found : analysis.notes) EXPECT_NEAR(centsBetween(pitch, found.pitch), 0, 5);
                worstRate = std::max(worstRate, std::abs(vibrato.rate - rate));
                worstExtent = std::max(worstExtent, std::abs(vibrato.extent / extent - 1));
            }
        }
    }
    testing::Test::RecordProperty("worstRateError", std::to_string(worstRate));
    testing::Test::RecordProperty("worstExtentError", std::to_string(worstExtent));
}

TEST(VibratoOfANote, SlowlyMeasuresRateAndExtent) { expectAccurateVibrato(false); }
TEST(VibratoOfANote, SlowlyMeasuresRateAndExtentWhenAccompanied) { expectAccurateVibrato(true); }

TEST(VibratoOfANote, StartsAfterItsDelay) {
    const Vibrato vibrato =
        onlyVibrato(analyzeSung({{.length = 0.3}, {.pitch = 262, .length = 1.6, .vibrato = {5.5F, 60, 0.6}}}));
    EXPECT_NEAR(vibrato.start, 0.9, 0.1);
    EXPECT_NEAR(vibrato.delay, 0.6, 0.1);
    EXPECT_NEAR(vibrato.end, 1.9, 0.1);
}

TEST(VibratoOfANote, IsLessRegularWhenItsCyclesDiffer) {
    const auto regularity = [](double unevenness) {
        std::vector<Frame> frames(300);
        for (size_t i = 0; i < frames.size(); ++i) {
            const double wander = unevenness * std::sin(2 * pi * frameTime(i));
            const double swing = 0.8 * (1 + wander) * std::sin(2 * pi * 6 * frameTime(i) + 2 * wander);
            frames[i].f0 = toHertz(static_cast<Semitones>(60 + swing));
        }
        return onlyVibrato({.notes = findNotes(frames, false)}).regularity;
    };
    EXPECT_GT(regularity(0), 0.98);
    EXPECT_NEAR(regularity(0.3), 0.73, 0.05);
}

TEST(VibratoOfANote, IsNotAWobbleAFlutterOrAGlide) {
    expectNoVibrato({{.pitch = 220, .length = 2, .unsteadiness = 10}});
    for (const Hertz rate : {1.5F, 2.5F, 3.2F, 11.0F}) {
        SCOPED_TRACE(rate);
        expectNoVibrato({{.pitch = 220, .length = 2, .vibrato = {rate, 60}}});
    }
    expectNoVibrato({{.pitch = 220, .length = 0.2}, {.pitch = 440, .glide = 1}, {.pitch = 220, .glide = 1}});
}

TEST(VibratoOfANote, IsNotAScale) {
    for (const Seconds length : {0.09, 0.125, 0.17, 0.25}) {
        SCOPED_TRACE(length);
        std::vector<SungNote> scale;
        for (const int midi : {60, 62, 64, 65, 67, 65, 64, 62, 60, 62, 64, 62, 60}) {
            scale.push_back({.pitch = toHertz(midi), .length = length, .unsteadiness = 5});
        }
        expectNoVibrato(scale);
    }
}

TEST(LiveVibrato, SlowlyIsReadWithinAboutHalfASecond) {
    Seconds longestWait = 0;
    for (const Hertz rate : {4.0F, 5.5F, 8.0F}) {
        for (const Cents extent : {20.0F, 60.0F, 150.0F}) {
            SCOPED_TRACE(testing::Message() << rate << " Hz, " << extent << " cents");
            const Analysis analysis = analyzeSung(
                {{.pitch = 262, .length = 2, .vibrato = {rate, extent, 0.5}}, {.pitch = 262, .length = 0.7}});
            const auto& frames = analysis.frames;
            const Seconds wait =
                frameTime(std::find_if(frames.begin(), frames.end(), readsVibrato) - frames.begin()) - 0.5;
            EXPECT_GT(wait, 0);
            EXPECT_LT(wait, 0.55);
            longestWait = std::max(longestWait, wait);
            for (const Frame& frame : framesBetween(analysis, 1.6, 2)) {
                ASSERT_NEAR(frame.vibratoRate, rate, 0.1);
                ASSERT_NEAR(frame.vibratoExtent, extent, 0.05 * extent);
            }
            EXPECT_FALSE(readsVibrato(frames[245]));
        }
    }
    RecordProperty("longestWait", std::to_string(longestWait));
}

}  // namespace
}  // namespace cantoscope
