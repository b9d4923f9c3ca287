#include "voice/timbre/harmonic_delays.h"

#include <gtest/gtest.h>

#include "support/allocations.h"

namespace cantoscope {
namespace {

constexpr std::array<float, 6> knownDelays{0, 0.3F, 0.995F, 0.62F, 0.005F, 0.81F};

/// From `from` to `to` the short way round the circle: -0.5 to 0.5.
float delayDifference(float from, float to) noexcept { return to - from - std::round(to - from); }

/// Harmonic k has an amplitude of gain / k and the k-th of `knownDelays`.
std::vector<float> toneWithDelays(Hertz f0, double shift = 0, float gain = 0.5F) {
    std::vector<float> samples(TimbreAnalyzer::windowLength);
    for (size_t n = 0; n < samples.size(); ++n) {
        for (size_t k = 1; k <= knownDelays.size(); ++k) {
            const double cycles = k * f0 * (n + shift) / analysisRate + knownDelays[k - 1];
            samples[n] += static_cast<float>(gain / k * std::sin(2 * pi * cycles));
        }
    }
    return samples;
}

TEST(HarmonicDelays, FindsEachHarmonicFromBassToSopranoWhereverTheWindowFalls) {
    TimbreAnalyzer analyzer;
    for (const Hertz f0 : {65.4F, 110.0F, 147.0F, 261.6F, 445.3F, 1046.0F}) {
        for (const double shift : {0.0, 17.3, 101.0}) {
            const Timbre& timbre = analyzer.analyze(toneWithDelays(f0, shift), f0 * 1.004F);
            for (size_t i = 0; i < knownDelays.size(); ++i) {
                SCOPED_TRACE(testing::Message() << f0 << " Hz, harmonic " << i + 1);
                const Harmonic& harmonic = timbre.harmonics.at(i);
                EXPECT_NEAR(harmonic.frequency, f0 * (i + 1), 1);
                EXPECT_NEAR(harmonic.level, 20 * std::log10(0.5 / (i + 1)), 0.4);
                EXPECT_NEAR(delayDifference(knownDelays[i], harmonic.delay), 0, 0.015);
                EXPECT_TRUE(harmonic.clear);
            }
            EXPECT_FALSE(timbre.harmonics.at(8).clear);
        }
    }
}

TEST(HarmonicDelays, PolarityTurnsTheEvenHarmonicsByAHalf) {
    TimbreAnalyzer analyzer;
    const Timbre& timbre = analyzer.analyze(toneWithDelays(220, 0, -0.5F), 220);
    for (size_t i = 0; i < knownDelays.size(); ++i) {
        EXPECT_NEAR(std::abs(delayDifference(knownDelays[i], timbre.harmonics[i].delay)), i % 2 * 0.5, 0.01);
    }
}

TEST(HarmonicDelays, MfccsFollowTheSpectrumButNotTheLevel) {
    TimbreAnalyzer analyzer;
    const auto loud = analyzer.analyze(toneWithDelays(220), 220).mfcc;
    const auto quiet = analyzer.analyze(toneWithDelays(220, 0, 0.001F), 220).mfcc;
    for (size_t i = 0; i < mfccCount; ++i) EXPECT_NEAR(loud[i], quiet[i], 0.01);
    EXPECT_GT(loud[0], analyzer.analyze(toneWithDelays(880), 880).mfcc[0] + 5);
}

TEST(HarmonicDelays, SilenceAndUnvoicedSoundHaveNoClearHarmonics) {
    TimbreAnalyzer analyzer;
    const Timbre& silent = analyzer.analyze(std::vector<float>(TimbreAnalyzer::windowLength), 200);
    for (const Harmonic& harmonic : silent.harmonics) EXPECT_FALSE(harmonic.clear);
    for (const float coefficient : silent.mfcc) EXPECT_NEAR(coefficient, 0, 1e-3);

    const Timbre& unvoiced = analyzer.analyze(toneWithDelays(300), 0);
    EXPECT_TRUE(unvoiced.harmonics.empty());
    const auto top = std::max_element(unvoiced.spectrum.begin(), unvoiced.spectrum.end()) - unvoiced.spectrum.begin();
    EXPECT_NEAR(unvoiced.frequencyOf(top), 300, unvoiced.binWidth / 2);
}

TEST(HarmonicDelays, DoesNotAllocate) {
    TimbreAnalyzer analyzer;
    const std::vector<float> samples = toneWithDelays(60);
    const size_t before = allocationCount();
    for (const Hertz f0 : {0.0F, 1600.0F, 55.0F}) analyzer.analyze(samples, f0);
    EXPECT_EQ(allocationCount(), before);
}

}  // namespace
}  // namespace cantoscope
