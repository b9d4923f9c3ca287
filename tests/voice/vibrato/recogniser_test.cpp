#include <gtest/gtest.h>

#include "support/voices.h"
#include "voice/vibrato/recogniser/functionals.h"
#include "voice/vibrato/recogniser/vibrato_features.h"

namespace cantoscope {
namespace {

Contour waveContour(size_t frames, double cyclesPerFrame, float amplitude) {
    Contour contour(frames);
    for (size_t i = 0; i < frames; ++i) contour[i] = 5 + amplitude * std::cos(2 * pi * cyclesPerFrame * (i + 0.5));
    return contour;
}

TEST(Functionals, MatchASmallExampleAndSkipUnvoicedFrames) {
    const Functionals of = functionalsOf({2, notJudged, 1, 10, 3, 4});
    EXPECT_FLOAT_EQ(of.range, 9);
    EXPECT_FLOAT_EQ(of.minimumPosition, 0.25);
    EXPECT_FLOAT_EQ(of.maximumPosition, 0.5);
    EXPECT_FLOAT_EQ(of.minimumDistance, 3);
    EXPECT_FLOAT_EQ(of.maximumDistance, 6);
    EXPECT_FLOAT_EQ(of.mean, 4);
    EXPECT_FLOAT_EQ(of.deviation, std::sqrt(10));
    EXPECT_FLOAT_EQ(of.skewness, 36 / std::pow(10, 1.5));
    EXPECT_FLOAT_EQ(of.kurtosis, 2.788);
    EXPECT_FLOAT_EQ(of.lowerQuartileRange, 1);
    EXPECT_FLOAT_EQ(of.upperQuartileRange, 1);
    EXPECT_FLOAT_EQ(of.interQuartileRange, 2);
    EXPECT_FLOAT_EQ(functionalsOf({0, 4}).interQuartileRange, 2);
}

TEST(Functionals, FindTheCyclesOfAWave) {
    const Functionals of = functionalsOf(waveContour(100, 0.02, 0.5));
    for (size_t k = 1; k <= 6; ++k) EXPECT_NEAR(of.dct[k - 1], k == 4 ? 0.5 : 0, 1e-4);
    EXPECT_NEAR(functionalsOf(waveContour(200, 0.05, 1)).meanCrossingRate, 20.0 / 199, 1e-5);
}

TEST(Functionals, TheModulationSpectrumPeaksAtTheRateDespiteGaps) {
    for (const size_t frames : {60, 128, 300}) {
        Contour contour = waveContour(frames, 7.0 / 128, 0.03F);
        contour[20] = notJudged;
        const auto spectrum = modulationSpectrum(contour);
        EXPECT_EQ(std::max_element(spectrum.begin(), spectrum.end()) - spectrum.begin(), 6);
        EXPECT_NEAR(spectrum[6], 0.03, 0.003);
    }
}

TEST(Descriptors, DeltasAreSlopesThatBridgeGaps) {
    const Contour deltas = deltaContour({0, 2, 4, notJudged, 6, 8, 10});
    EXPECT_FLOAT_EQ(deltas[0], 1);
    EXPECT_FLOAT_EQ(deltas[2], 2);
    EXPECT_FALSE(isJudged(deltas[3]));
    EXPECT_FLOAT_EQ(deltas[4], 2);
}

TEST(Descriptors, MeasureTheEnergyAndBandOfATone) {
    std::vector<float> tone(4800);
    for (size_t i = 0; i < tone.size(); ++i) tone[i] = 0.5F * std::sin(2 * pi * 1080 * i / analysisRate);
    const Contour energy = energyContour(tone);
    ASSERT_EQ(energy.size(), 20);
    for (const float rms : energy) EXPECT_NEAR(rms, 0.5 / std::sqrt(2), 0.005);
    const std::vector<Contour> bands = auditoryContours(tone);
    const auto quieter = [](const Contour& a, const Contour& b) { return a[10] < b[10]; };
    EXPECT_EQ(std::max_element(bands.begin(), bands.end(), quieter) - bands.begin(), 9);
}

TEST(VibratoFeatures, AreNamedAndDoNotDependOnLevel) {
    std::vector<float> samples =
        sing(std::vector<SungNote>{{.pitch = 330, .vibrato = {.extent = 60}}}, analysisRate).samples;
    const std::vector<Frame> frames = analyzeSamples(samples, analysisRate).frames;
    const std::vector<float> loud = vibratoFeatures(samples, frames);
    for (float& sample : samples) sample /= 4;
    const std::vector<float> soft = vibratoFeatures(samples, frames);
    const std::vector<VibratoFeature>& list = vibratoFeatureList();
    // 18 functionals of 28 contours and of their deltas, the deltas' means, and two sets of DFT coefficients.
    ASSERT_EQ(list.size(), 28 * (2 * 18 + 1) + 20);
    ASSERT_EQ(loud.size(), list.size());
    for (size_t i = 0; i < list.size(); ++i)
        EXPECT_NEAR(loud[i], soft[i], 1e-3) << list[i].contour << list[i].functional;
    const auto dft7 = std::find_if(list.begin(), list.end(), [](const auto& one) { return one.functional == "DFT 7"; });
    EXPECT_NEAR(loud.at(dft7 - list.begin()), std::log(2) * 60 / 1200, 0.005);
}

TEST(VibratoFeatures, AreFiniteInSilence) {
    for (const float value : vibratoFeatures(std::vector<float>(500), std::vector<Frame>(3))) ASSERT_EQ(value, 0);
}

}  // namespace
}  // namespace cantoscope
