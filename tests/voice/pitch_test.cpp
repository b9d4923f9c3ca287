#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/voices.h"
#include "voice/pitch/late_reverb.h"
#include "voice/pitch/note_name.h"

namespace cantoscope {
namespace {

/// With the fundamental gone and the second harmonic on a formant, next to nothing may be left of the odd harmonics.
bool isReallyAnOctaveHigher(const SungNote& note) {
    const auto source = sourceHarmonics(note.source, 3);
    const TractResponse tract(note.tract);
    const auto level = [&](int k) { return powerToDecibels(std::norm(source[k - 1] * tract.at(k * note.pitch))); };
    return std::max(level(1) + note.fundamentalGain, level(3)) < level(2) - 30;
}

void expectPitchAcrossRange(Decibels fundamentalGain, int steps) {
    for (int step = 0; step <= steps; ++step) {
        const Hertz pitch = lowestPitch * std::pow(highestPitch / lowestPitch, static_cast<float>(step) / steps);
        for (int vowel = 0; vowel < vowelCount; ++vowel) {
            for (const GlottalSource& source : {chestSource, headSource}) {
                const SungNote note{.pitch = pitch,
                                    .length = 0.3,
                                    .source = source,
                                    .tract = tractFor(static_cast<Vowel>(vowel)),
                                    .fundamentalGain = fundamentalGain};
                if (isReallyAnOctaveHigher(note)) continue;
                const Analysis analysis = analyzeSung({note});
                EXPECT_LT(worstPitchError(framesBetween(analysis, 0.08, 0.24), pitch), 3)
                    << pitch << " Hz on " << vowelLetters[vowel] << ", open quotient " << source.openQuotient;
            }
        }
    }
}

TEST(Pitch, IsWithinThreeCentsAtTheEndsOfTheRange) { expectPitchAcrossRange(0, 1); }
TEST(PitchSlow, IsWithinThreeCentsOnEveryVowel) { expectPitchAcrossRange(0, 37); }
TEST(PitchSlow, IsWithinThreeCentsWithAWeakFundamental) { expectPitchAcrossRange(-25, 23); }
TEST(PitchSlow, IsWithinThreeCentsWithNoFundamental) { expectPitchAcrossRange(-200, 29); }

TEST(Pitch, IsTheSameAtEveryInputRate) {
    for (const int rate : {8000, 16000, 44100, 48000, 96000, 192000}) {
        const Analysis analysis = analyzeSung({{.pitch = 330, .length = 0.3}}, Pass::Live, rate);
        EXPECT_LT(worstPitchError(framesBetween(analysis, 0.08, 0.24), 330), 1) << rate;
    }
}

TEST(Pitch, FollowsOctaveLeapsUpAndDown) {
    for (const Pass pass : {Pass::Live, Pass::Refined}) {
        for (const Hertz low : {82.0F, 196.0F, 440.0F}) {
            const Analysis analysis = analyzeSung({{.pitch = low, .length = 0.4},
                                                   {.pitch = 2 * low, .length = 0.3, .glide = 0},
                                                   {.pitch = low, .length = 0.3, .glide = 0}},
                                                  pass);
            EXPECT_LT(worstPitchError(framesBetween(analysis, 0.1, 0.37), low), 5) << low;
            EXPECT_LT(worstPitchError(framesBetween(analysis, 0.44, 0.67), 2 * low), 5) << low;
            EXPECT_LT(worstPitchError(framesBetween(analysis, 0.74, 0.95), low), 5) << low;
        }
    }
}

TEST(Pitch, FindsNoneInSilenceOrNoise) {
    std::vector<float> samples(2 * analysisRate);
    Random random(1);
    for (size_t i = analysisRate; i < samples.size(); ++i) samples[i] = 0.1F * random.normal();
    for (const Frame& frame : analyzeSamples(samples, analysisRate, {}, Pass::Live).frames)
        ASSERT_FALSE(frame.voiced());
}

TEST(Pitch, TakesFaintMainsHumForSilence) {
    EXPECT_FALSE(analyzeSung({{.pitch = 60, .length = 0.4, .level = -50}}).frames[20].voiced());
    EXPECT_TRUE(analyzeSung({{.pitch = 60, .length = 0.4, .level = -30}}).frames[20].voiced());
}

TEST(LateReverb, WeakensTheLastNoteUnlessTheSoundWasHeardToStopDead) {
    for (const bool dry : {false, true}) {
        LateReverb reverb(512);
        std::vector<float> power(512);
        const auto hear = [&](float oldNote, float newNote, int frames) {
            power[50] = oldNote;
            power[60] = newNote;
            while (--frames > 0) reverb.suppress(power);
            return reverb.suppress(power);
        };
        hear(1, 0, 20);
        if (dry) hear(0, 0, 5);
        hear(1, 0, 20);
        const std::span direct = hear(0.06F, 1, 2);
        EXPECT_NEAR(direct[50], dry ? 0.06 : 0.006, 1e-3);
        EXPECT_NEAR(direct[60], 1, 1e-3);
    }
}

TEST(NoteName, NamesNotesAndCents) {
    EXPECT_EQ(noteName(60), "C4");
    EXPECT_EQ(noteName(58), "A#3");
    EXPECT_EQ(nearestNote(445).midi, 69);
    EXPECT_NEAR(nearestNote(445).cents, 19.56, 0.01);
    EXPECT_EQ(nearestNote(455).midi, 70);
    EXPECT_NEAR(nearestNote(455).cents, -41.96, 0.01);
}

}  // namespace
}  // namespace cantoscope
