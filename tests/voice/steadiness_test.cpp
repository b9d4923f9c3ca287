#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

TEST(Markers, SkipSilenceAndTheWayBetweenNotes) {
    const Analysis analysis =
        analyzeSung({{.length = 0.2}, {.pitch = 220, .length = 0.5}, {.pitch = 294, .length = 0.5, .glide = 0.1}});
    EXPECT_EQ(countJudged(framesBetween(analysis, 0, 0.2)), 0);
    EXPECT_GE(countJudged(framesBetween(analysis, 0.3, 0.7)), 24);
    EXPECT_EQ(countJudged(framesBetween(analysis, 0.73, 0.79)), 0);
    EXPECT_GE(countJudged(framesBetween(analysis, 0.85, 1.15)), 18);
}

TEST(Markers, SkipAConsonant) {
    auto samples = sing(std::vector<SungNote>{{.pitch = 220}}, analysisRate).samples;
    Random random(1);
    for (int i = 40 * hopSamples; i < 55 * hopSamples; ++i) samples[i] = 0.05F * random.normal();
    const Analysis analysis = analyzeSamples(samples, analysisRate);
    EXPECT_EQ(countJudged(framesBetween(analysis, 0.41, 0.55)), 0);
    EXPECT_GT(countJudged(framesBetween(analysis, 0.6, 0.9)), 15);
}

TEST(Markers, StayThroughVibratoAndASlowSiren) {
    EXPECT_GT(countJudged(framesBetween(analyzeSung({{.pitch = 330, .vibrato = {6, 90}}}), 0.3, 0.9)), 36);
    const Analysis siren = analyzeSung({{.pitch = 220, .length = 0.1}, {.pitch = 440, .length = 2, .glide = 2}});
    EXPECT_GT(countJudged(framesBetween(siren, 0.5, 1.5)), 60);
}

}  // namespace
}  // namespace cantoscope
