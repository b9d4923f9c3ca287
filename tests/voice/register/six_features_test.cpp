#include "voice/register/six_features.h"

#include <gtest/gtest.h>

#include "support/voices.h"

namespace cantoscope {
namespace {

std::vector<std::optional<SixFeatures>> sixFeaturesOf(const std::vector<float>& samples) {
    SampleHistory audio(2 * samples.size());
    audio.append(samples);
    SixFeatureExtractor extractor;
    std::vector<std::optional<SixFeatures>> frames;
    for (int64_t centre = 0; centre + SixFeatureExtractor::reach < audio.end(); centre += hopSamples) {
        frames.push_back(extractor.next(audio, centre));
    }
    return frames;
}

TEST(SixFeatures, MeasureTwoKnownTones) {
    // Pre-emphasis leaves these two equally strong, an octave below 1 kHz and two above.
    const auto emphasis = [](double hertz) { return std::abs(1.0 - std::polar(0.97, 2 * pi * hertz / analysisRate)); };
    std::vector<float> samples(analysisRate / 5);
    for (size_t i = 0; i < samples.size(); ++i) {
        for (const double hertz : {500.0, 4000.0})
            samples[i] += 0.02 * std::sin(2 * pi * hertz * i / analysisRate) / emphasis(hertz);
    }
    const auto frames = sixFeaturesOf(samples);
    const SixFeatures features = frames[10] ? *frames[10] : frames[11].value();
    EXPECT_NEAR(features[1], 0, 0.1);
    EXPECT_NEAR(features[2], 0, 0.1);
    EXPECT_NEAR(features[4], 0.5, 0.02);
    EXPECT_NEAR(features[5], 1.5, 0.02);
}

TEST(SixFeatures, DropFramesFarUnderTheLoudestSoFar) {
    const auto frames = sixFeaturesOf(
        sing(std::vector<SungNote>{{.pitch = 220, .length = 0.3}, {.pitch = 220, .length = 0.3, .level = -85}},
             analysisRate)
            .samples);
    const auto kept = [](const auto& frame) { return frame.has_value(); };
    EXPECT_GE(std::count_if(frames.begin() + 5, frames.begin() + 25, kept), 10);
    EXPECT_EQ(std::count_if(frames.begin() + 40, frames.end(), kept), 0);
}

}  // namespace
}  // namespace cantoscope
