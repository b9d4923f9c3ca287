#include <gtest/gtest.h>

#include "cli/evaluation/epochs_score.h"
#include "dsp/biquad.h"
#include "dsp/random.h"
#include "support/voices.h"
#include "voice/glottis/zff_epochs.h"

namespace cantoscope {
namespace {

EpochScore scoreAgainst(const Singing& singing, const std::vector<Epoch>& epochs) {
    std::vector<Seconds> times(epochs.size());
    std::transform(epochs.begin(), epochs.end(), times.begin(), [](const Epoch& epoch) { return epoch.time; });
    EXPECT_TRUE(std::is_sorted(times.begin(), times.end()));
    return scoreEpochs(singing.closures, times);
}

double accuracyOf(const Singing& singing, const std::vector<Epoch>& epochs) {
    const EpochScore score = scoreAgainst(singing, epochs);
    return static_cast<double>(score.accurate) / score.cycles();
}

Singing singAt24k(const std::vector<SungNote>& notes, float gain = 1) {
    Singing singing = sing(notes, analysisRate);
    for (float& sample : singing.samples) sample *= gain;
    return singing;
}

/// Classic, modified and the default.
std::array<std::vector<Epoch>, 3> epochsByEveryMethod(std::span<const float> samples) {
    const Analysis analysis = analyzeSamples(samples, analysisRate);
    return {findZffEpochs(samples, analysis.frames, ZffMethod::Classic),
            findZffEpochs(samples, analysis.frames, ZffMethod::Modified), analysis.epochs};
}

TEST(Epochs, EveryMethodMarksEachCycleFromBassToSoprano) {
    for (const Hertz pitch : {65.0F, 130.0F, 262.0F, 523.0F, 1047.0F, 1480.0F}) {
        const Singing singing = singAt24k({{.pitch = pitch,
                                            .length = 0.3 + 30 / pitch,
                                            .source = pitch > 400 ? headSource : chestSource,
                                            .vibrato = {.extent = 50}}});
        for (const auto& epochs : epochsByEveryMethod(singing.samples)) {
            EXPECT_GT(accuracyOf(singing, epochs), 0.95) << pitch;
        }
    }
}

TEST(Epochs, LieAtTheClosuresWhicheverWayUpTheMicrophoneIs) {
    for (const float polarity : {1.0F, -1.0F}) {
        const Singing singing = singAt24k({{.pitch = 110, .length = 0.4}}, polarity);
        const auto methods = epochsByEveryMethod(singing.samples);
        const Seconds closure = singing.closures[20];
        const auto distanceTo = [&](const std::vector<Epoch>& epochs) {
            Seconds least = 1;
            for (const Epoch& epoch : epochs) least = std::min(least, std::abs(epoch.time - closure));
            return least;
        };
        // A crossing leads the closure by about a tenth of the cycle; the wrong polarity would put it 4 ms away.
        EXPECT_LT(distanceTo(methods[0]), 0.0015);
        EXPECT_LT(distanceTo(methods[1]), 0.0015);
        EXPECT_LT(distanceTo(methods[2]), 0.0003);
    }
}

TEST(Epochs, ShortSegmentsFollowARangeThatOneWindowCannot) {
    const Singing singing = singAt24k({{.pitch = 130, .length = 0.8}, {.pitch = 520, .length = 1.2}});
    const auto methods = epochsByEveryMethod(singing.samples);
    EXPECT_GT(scoreAgainst(singing, methods[0]).falseAlarms, 50);
    EXPECT_LT(scoreAgainst(singing, methods[1]).falseAlarms, 10);
    EXPECT_GT(accuracyOf(singing, methods[2]), 0.97);
}

TEST(Epochs, HoldThroughVowelsAndAWeakFundamental) {
    std::vector<SungNote> notes(vowelCount);
    for (int vowel = 0; vowel < vowelCount; ++vowel) {
        notes[vowel] = {.pitch = 147, .length = 0.2, .tract = tractFor(Vowel(vowel)), .fundamentalGain = -20};
    }
    const Singing singing = singAt24k(notes, -1);
    for (const Pass pass : {Pass::Live, Pass::Refined}) {
        EXPECT_GT(accuracyOf(singing, analyzeSamples(singing.samples, analysisRate, {}, pass).epochs), 0.95);
    }
}

TEST(Epochs, CarryTheirCyclesPitchAndStrength) {
    const Singing singing = singAt24k({{.pitch = 200, .length = 0.5, .vibrato = {.extent = 80}},
                                       {.length = 0.2},
                                       {.pitch = 200, .length = 0.5, .level = -32, .vibrato = {.extent = 80}}});
    for (const auto& epochs : epochsByEveryMethod(singing.samples)) {
        const auto at = [&](Seconds time) {
            return std::find_if(epochs.begin(), epochs.end(), [&](const Epoch& epoch) { return epoch.time > time; });
        };
        ASSERT_NE(at(1.1), epochs.end());
        EXPECT_EQ(at(0.6)->f0, 0);
        EXPECT_NEAR(at(0.25)->strength / at(0.95)->strength, 4, 0.3);
        for (auto epoch = at(0.1); epoch != at(0.4); ++epoch) {
            const auto closure =
                std::lower_bound(singing.closures.begin(), singing.closures.end(), epoch->time - 0.0025);
            EXPECT_NEAR(centsBetween(static_cast<Hertz>(1 / (closure[0] - closure[-1])), epoch->f0), 0, 15);
        }
    }
}

TEST(Epochs, AreAbsentFromSilenceAndNoise) {
    for (const auto& epochs : epochsByEveryMethod(std::vector<float>(analysisRate / 2))) EXPECT_TRUE(epochs.empty());
    for (const auto& epochs : epochsByEveryMethod({})) EXPECT_TRUE(epochs.empty());

    for (const double corner : {200.0, 8000.0}) {
        Singing singing = singAt24k({{.length = 0.4}, {.pitch = 150, .length = 0.3}, {.length = 0.8}});
        Random random(2);
        Biquad colour = Biquad::lowPass(corner / analysisRate);
        const auto noise = static_cast<float>(0.02 * std::sqrt(analysisRate / 2.0 / corner));
        for (float& sample : singing.samples) sample += colour.next(random.uniform(-noise, noise));
        for (const auto& epochs : epochsByEveryMethod(singing.samples)) {
            ASSERT_GT(epochs.size(), 38U);
            EXPECT_GT(epochs.front().time, 0.37) << corner;
            EXPECT_LT(epochs.back().time, 0.73) << corner;
        }
    }
}

}  // namespace
}  // namespace cantoscope
