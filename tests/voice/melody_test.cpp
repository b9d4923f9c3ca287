#include <gtest/gtest.h>

#include "cli/training/random_band.h"
#include "dsp/vector_math.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

const AnalyzerOptions withBand{.accompanied = true};

/// A second's rest, a phrase of three seconds, and another rest.
Singing sungPhrase() {
    std::vector<SungNote> notes{{}};
    for (const Semitones midi : {57, 60, 64, 62, 59}) {
        notes.push_back(
            {.pitch = toHertz(midi), .length = 0.6, .vibrato = {5.5F, 40, 0.2}, .glide = 0.1, .unsteadiness = 10});
    }
    notes.emplace_back();
    return sing(notes, analysisRate);
}

/// The band is as loud as the voice, and its seed is none that training used.
std::vector<float> withBacking(std::vector<float> voice, uint32_t seed) {
    Random random(100000 + seed);
    const std::vector<float> band = playRandomBand(voice.size(), random);
    const float gain = std::sqrt(meanPower(voice) / meanPower(band));
    for (size_t i = 0; i < voice.size(); ++i) voice[i] += gain * band[i];
    return voice;
}

TEST(Melody, FollowsTheVoiceOverABandAndRestsWithItSlow) {
    const Singing voice = sungPhrase();
    for (const Pass pass : {Pass::Live, Pass::Refined}) {
        int followed = 0;
        int claimedInRests = 0;
        for (uint32_t seed = 0; seed < 4; ++seed) {
            const Analysis analysis = analyzeSamples(withBacking(voice.samples, seed), analysisRate, withBand, pass);
            for (size_t i = 0; i < analysis.frames.size(); ++i) {
                const Frame& frame = analysis.frames[i];
                if (voice.pitch[i] == 0) claimedInRests += frame.voiced() ? 1 : 0;
                if (voice.pitch[i] > 0) followed += std::abs(centsBetween(voice.pitch[i], frame.f0)) < 50 ? 1 : 0;
            }
        }
        EXPECT_GT(followed, 0.9 * 4 * 300);
        EXPECT_LT(claimedInRests, 0.1 * 4 * 200);
    }
}

TEST(Melody, JudgesOnlyPitch) {
    const Analysis analysis = analyzeSung({{.pitch = 220, .vibrato = {5.5F, 40}}}, Pass::Live, analysisRate, withBand);
    EXPECT_TRUE(analysis.accompanied);
    EXPECT_LT(worstPitchError(framesBetween(analysis, 0.2, 0.9), 220), 50);
    EXPECT_EQ(countJudged(analysis.frames), 0);
    EXPECT_EQ(analysis.frames[50].vowel, Vowel::None);
    EXPECT_TRUE(analysis.epochs.empty());
}

TEST(Melody, HoldsAStraightNoteSlow) {
    for (const Hertz pitch : {131.0F, 220.0F, 440.0F}) {
        const Analysis analysis =
            analyzeSung({{.length = 0.3}, {.pitch = pitch, .length = 3}}, Pass::Refined, analysisRate, withBand);
        EXPECT_LT(worstPitchError(framesBetween(analysis, 0.5, 3.1), pitch), 5) << pitch;
    }
}

TEST(Melody, FindsNoneInSilenceOrNoise) {
    std::vector<float> samples(analysisRate);
    Random random(1);
    for (size_t i = analysisRate / 2; i < samples.size(); ++i) samples[i] = 0.1F * random.normal();
    for (const Frame& frame : analyzeSamples(samples, analysisRate, withBand).frames) ASSERT_FALSE(frame.voiced());
}

}  // namespace
}  // namespace cantoscope
