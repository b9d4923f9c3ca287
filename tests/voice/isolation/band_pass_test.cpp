#include "voice/isolation/band_pass.h"

#include <gtest/gtest.h>

#include "voice/frame.h"

namespace cantoscope {
namespace {

std::vector<float> sumOfTones(std::initializer_list<double> frequencies, size_t length) {
    std::vector<float> samples(length);
    for (const double frequency : frequencies) {
        for (size_t i = 0; i < length; ++i) samples[i] += 0.2F * std::sin(2 * pi * frequency * i / analysisRate);
    }
    return samples;
}

TEST(BandPass, KeepsTheBandWithoutDelayOrSeamsAndRemovesTheRest) {
    const size_t length = size_t{4} * analysisRate;
    const std::vector<float> kept = sumOfTones({410, 490}, length);
    const auto isolated = isolateBand(sumOfTones({100, 380, 410, 490, 520, 5000}, length), {400, 500});
    ASSERT_TRUE(isolated);
    ASSERT_EQ(isolated->size(), length);
    for (size_t i = analysisRate / 2; i < length - analysisRate / 2; ++i)
        ASSERT_NEAR((*isolated)[i], kept[i], 5e-4) << i;
}

TEST(BandPass, TheWholeBandChangesNothingAtAnyLength) {
    for (const size_t length : {0, 1, 100, 16384, 16385}) {
        const std::vector<float> samples = sumOfTones({30, 11900}, length);
        const auto isolated = isolateBand(samples, {0, 20000});
        ASSERT_EQ(isolated->size(), length);
        for (size_t i = 0; i < length; ++i) ASSERT_NEAR((*isolated)[i], samples[i], 1e-5);
    }
}

TEST(BandPass, RefusesAnImpossibleBand) {
    for (const FrequencyBand band :
         {FrequencyBand{500, 400}, {400, 400}, {-1, 400}, {notJudged, 400}, {12000, 13000}}) {
        EXPECT_FALSE(isolateBand({}, band)) << band.low;
    }
}

}  // namespace
}  // namespace cantoscope
