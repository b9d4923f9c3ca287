#include "voice/glottis/inverse_filter.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/allocations.h"
#include "voice/frame.h"
#include "voice/synth/singer.h"

namespace cantoscope {
namespace {

std::vector<float> shortNote(Hertz pitch, Vowel vowel = Vowel::A, const GlottalSource& source = chestSource) {
    const SungNote note{.pitch = pitch, .length = 0.12, .source = source, .tract = tractFor(vowel)};
    return sing({&note, 1}, analysisRate).samples;
}

/// The flow goes on through the return phase, which the model's open quotient leaves out.
double openShareOf(const GlottalSource& source) { return source.openQuotient + 1 / (2 * pi * source.closureSharpness); }

bool findsNothing(std::span<const float> samples, Hertz f0) {
    const VoiceSource source = InverseFilter().analyze(samples, f0);
    return !source.pulse && !source.parameters && !source.formants && !source.uncheckedParameters;
}

TEST(GlottalParameters, MatchThoseOfAPulseWorkedOutByHand) {
    // Rosenberg's pulse: half a cosine up, a quarter of one down.
    constexpr double rise = 0.4;
    constexpr double fall = 0.2;
    GlottalPulse pulse{};
    for (size_t i = 0; i < pulsePoints; ++i) {
        const double t = static_cast<double>(i) / pulsePoints - 0.275;
        if (t > 0 && t <= rise) pulse[i] = static_cast<float>((1 - std::cos(pi * t / rise)) / 2);
        if (t > rise && t < rise + fall) pulse[i] = static_cast<float>(std::cos(pi / 2 * (t - rise) / fall));
    }
    const GlottalParameters found = measurePulse(pulse, 200).value();
    EXPECT_NEAR(found[GlottalParameter::Oq1], rise + fall, 0.03);
    EXPECT_NEAR(found[GlottalParameter::Oq2], rise + fall - 0.05, 0.03);
    EXPECT_NEAR(found[GlottalParameter::Qoq], rise / 2 + fall * 2 / 3, 0.005);
    EXPECT_NEAR(found[GlottalParameter::Oqa], rise + fall * 2 / pi, 0.01);
    EXPECT_NEAR(found[GlottalParameter::Clq], fall, 0.01);
    EXPECT_NEAR(found[GlottalParameter::Sq1], rise / fall, 0.2);
    EXPECT_NEAR(found[GlottalParameter::Sq2], (rise - 0.05) / fall, 0.2);
    EXPECT_NEAR(found[GlottalParameter::Naq], fall * 2 / pi, 0.005);
    EXPECT_NEAR(found[GlottalParameter::Aq], 5 * fall * 2 / pi, 0.025);
    EXPECT_FALSE(measurePulse({}, 200));
}

TEST(InverseFilter, FindsTheOpenQuotientOfEveryVowelOnLowNotes) {
    InverseFilter filter;
    for (const Hertz pitch : {65.0F, 110.0F}) {
        for (int vowel = 0; vowel < vowelCount; ++vowel) {
            SCOPED_TRACE(testing::Message() << pitch << " Hz, " << vowelLetters[vowel]);
            const auto chest = filter.analyze(shortNote(pitch, Vowel(vowel)), pitch).parameters.value();
            const auto head = filter.analyze(shortNote(pitch, Vowel(vowel), headSource), pitch).parameters.value();
            EXPECT_NEAR(chest[GlottalParameter::Oq1], openShareOf(chestSource), 0.08);
            EXPECT_NEAR(head[GlottalParameter::Oq1], openShareOf(headSource), 0.14);
            EXPECT_GT(head[GlottalParameter::Naq], 2 * chest[GlottalParameter::Naq]);
        }
    }
}

TEST(InverseFilter, FindsTheFormants) {
    for (int vowel = 0; vowel < vowelCount; ++vowel) {
        const Formants found = InverseFilter().analyze(shortNote(120, Vowel(vowel)), 120).formants.value();
        EXPECT_NEAR(found.f1 / tractFor(Vowel(vowel)).formants[0], 1, 0.1) << vowelLetters[vowel];
        EXPECT_NEAR(found.f2 / tractFor(Vowel(vowel)).formants[1], 1, 0.1) << vowelLetters[vowel];
    }
}

TEST(InverseFilter, GivesTheSamePulseWhateverThePolarityOrLevelAndDoesNotAllocate) {
    InverseFilter filter;
    std::vector<float> samples = shortNote(220);
    const GlottalPulse upright = filter.analyze(samples, 220).pulse.value();
    for (float& sample : samples) sample *= -0.02F;
    const size_t allocations = allocationCount();
    const GlottalPulse inverted = filter.analyze(samples, 220).pulse.value();
    EXPECT_EQ(allocationCount(), allocations);
    for (size_t i = 0; i < pulsePoints; ++i) EXPECT_NEAR(inverted[i], upright[i], 0.02);
    EXPECT_GT(upright[pulseClosure - 12], 0.8);
    EXPECT_LT(upright[pulseClosure + 12], 0.2);
}

TEST(InverseFilter, WithholdsThePulseWhereThePitchNearsTheFirstFormant) {
    const VoiceSource closeVowel = InverseFilter().analyze(shortNote(260, Vowel::I), 260);
    EXPECT_TRUE(closeVowel.tooHighForVowel);
    EXPECT_FALSE(closeVowel.pulse || closeVowel.parameters);
    EXPECT_TRUE(closeVowel.formants && closeVowel.uncheckedParameters);
    EXPECT_TRUE(InverseFilter().analyze(shortNote(260), 260).pulse);
    EXPECT_TRUE(findsNothing(shortNote(440), 440));
}

TEST(InverseFilter, FindsNothingWithoutAVoice) {
    std::vector<float> samples(InverseFilter::windowLength);
    EXPECT_TRUE(findsNothing(samples, 150));
    Random random(1);
    for (float& sample : samples) sample = random.uniform(-0.1F, 0.1F);
    EXPECT_TRUE(findsNothing(samples, 150));
    for (const Hertz pitch : {100.0F, 220.0F, 330.0F}) {
        for (size_t n = 0; n < samples.size(); ++n) {
            const double tone = std::sin(2 * pi * pitch * static_cast<double>(n) / analysisRate);
            samples[n] = 0.1F * static_cast<float>(tone) + random.uniform(-1e-4F, 1e-4F);
        }
        const VoiceSource source = InverseFilter().analyze(samples, pitch);
        EXPECT_FALSE(source.pulse || source.formants) << "a pure tone at " << pitch;
    }
    samples = shortNote(150);
    EXPECT_TRUE(findsNothing(samples, 0));
    EXPECT_TRUE(findsNothing(samples, notJudged));
    EXPECT_TRUE(findsNothing(std::span(samples).first(1000), 150));
    samples[samples.size() / 2] = notJudged;
    EXPECT_TRUE(findsNothing(samples, 150));
}

}  // namespace
}  // namespace cantoscope
