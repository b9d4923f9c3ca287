#include "dsp/resampler.h"

#include <gtest/gtest.h>

#include "dsp/units.h"
#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

std::vector<float> tenthOfSine(double frequency, int rate) {
    std::vector<float> samples(rate / 10);
    for (size_t i = 0; i < samples.size(); ++i) samples[i] = std::sin(2 * pi * frequency * i / rate);
    return samples;
}

TEST(Resampler, KeepsTimingAtEveryCommonRate) {
    const auto expected = tenthOfSine(1000, 24000);
    for (const int rate : {8000, 16000, 22050, 24000, 44100, 48000, 96000, 192000}) {
        const auto converted = resample(tenthOfSine(1000, rate), rate, 24000);
        ASSERT_EQ(converted.size(), expected.size());
        for (size_t i = 200; i < 2200; ++i) ASSERT_NEAR(converted[i], expected[i], 0.005) << rate;
    }
}

TEST(Resampler, RejectsWhatWouldAlias) {
    const auto converted = resample(tenthOfSine(15000, 48000), 48000, 24000);
    EXPECT_LT(powerToDecibels(meanPower(std::span(converted).subspan(200, 2000))), -70);
}

}  // namespace
}  // namespace cantoscope
