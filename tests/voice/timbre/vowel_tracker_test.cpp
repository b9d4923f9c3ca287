#include "voice/timbre/vowel_tracker.h"

#include <gtest/gtest.h>

#include "support/voices.h"

namespace cantoscope {
namespace {

double shareOfVowel(std::span<const Frame> frames, Vowel vowel) {
    const auto count = std::count_if(frames.begin(), frames.end(), [&](const Frame& f) { return f.vowel == vowel; });
    return static_cast<double>(count) / frames.size();
}

TEST(VowelTracker, NamesEachVowelOfAManAndAWomanLoudOrQuiet) {
    for (const auto& [pitch, scale, level] : {std::tuple(123.0F, 1.0F, -15.0F), std::tuple(196.0F, 1.17F, -45.0F)}) {
        for (int index = 0; index < vowelCount; ++index) {
            const auto vowel = static_cast<Vowel>(index);
            const Analysis analysis = analyzeSung(
                {{.pitch = pitch, .length = 0.5, .tract = tractFor(vowel, scale), .level = level, .vibrato = {6, 50}}});
            EXPECT_GT(shareOfVowel(framesBetween(analysis, 0.15, 0.45), vowel), 0.9) << nameOf(vowel) << " " << pitch;
        }
    }
}

TEST(VowelTracker, FollowsAChangeOfVowelAndStopsWithTheVoice) {
    const Analysis analysis = analyzeSung({{.pitch = 196, .length = 0.5, .tract = tractFor(Vowel::A)},
                                           {.pitch = 196, .length = 0.5, .tract = tractFor(Vowel::I)},
                                           {.length = 0.3}});
    EXPECT_EQ(shareOfVowel(framesBetween(analysis, 0.15, 0.48), Vowel::A), 1);
    EXPECT_EQ(shareOfVowel(framesBetween(analysis, 0.63, 0.95), Vowel::I), 1);
    EXPECT_EQ(shareOfVowel(framesBetween(analysis, 1.05, 1.3), Vowel::None), 1);
}

TEST(VowelTracker, NamesNoVowelOnANoteTooHighToCarryOne) {
    const Analysis analysis = analyzeSung({{.pitch = 1047, .length = 0.5}});
    EXPECT_TRUE(analysis.frames[25].steady);
    EXPECT_EQ(shareOfVowel(analysis.frames, Vowel::None), 1);
}

TEST(VowelTracker, IsSeldomWrongOnChestAndHeadNotesSlow) {
    double right = 0;
    double silent = 0;
    int notes = 0;
    for (const Hertz pitch : {110.0F, 165.0F, 233.0F, 294.0F, 349.0F, 440.0F}) {
        for (int index = 0; index < 2 * vowelCount; ++index, ++notes) {
            const auto vowel = static_cast<Vowel>(index / 2);
            const Analysis analysis =
                analyzeSung({{pitch, 0.4, index % 2 ? headSource : chestSource, tractFor(vowel)}});
            const auto frames = framesBetween(analysis, 0.15, 0.35);
            right += shareOfVowel(frames, vowel);
            silent += shareOfVowel(frames, Vowel::None);
        }
    }
    EXPECT_GT(right / notes, 0.8);
    // Not 0: a chest u at 233 Hz reads as o, and a head o at 349 Hz as u.
    EXPECT_LT(1 - (right + silent) / notes, 0.04);
}

/// The answer after half a second from a network that always gives `scores`.
Vowel vowelFromScores(const std::vector<float>& scores, Hertz pitch) {
    const std::vector<float> weights(VowelFeatures{}.size() * vowelCount);
    const ModelFile file{vowelModelKind, {{"weights0", weights}, {"biases0", scores}}};
    VowelTracker tracker(*Network::load(file, VowelFeatures{}.size(), vowelCount));
    const std::vector<float> power(1025, 1);
    Vowel answer = Vowel::None;
    for (int i = 0; i < 50; ++i) answer = tracker.next(power, {.f0 = pitch, .periodicity = 1, .steady = true});
    return answer;
}

TEST(VowelTracker, NamesNoVowelWhenTwoAreAsLikely) {
    EXPECT_EQ(vowelFromScores({0, 0, 0, 5, 0}, 200), Vowel::O);
    EXPECT_EQ(vowelFromScores({0, 0, 0, 5, 5}, 200), Vowel::None);
}

TEST(VowelTracker, AsksMoreOfAHighNoteAndNamesOnlyIFromC5) {
    EXPECT_EQ(vowelFromScores({0, 0, 0, 5, 4.2F}, 200), Vowel::O);
    EXPECT_EQ(vowelFromScores({0, 0, 0, 5, 4.2F}, 440), Vowel::None);
    EXPECT_EQ(vowelFromScores({9, 0, 0, 0, 0}, 494), Vowel::A);
    EXPECT_EQ(vowelFromScores({9, 0, 0, 0, 0}, 523), Vowel::None);
    EXPECT_EQ(vowelFromScores({0, 0, 9, 0, 0}, 523), Vowel::I);
}

}  // namespace
}  // namespace cantoscope
