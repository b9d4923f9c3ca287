#include "dsp/stereo_mixer.h"

#include <gtest/gtest.h>

#include "dsp/units.h"

namespace cantoscope {
namespace {

/// Mixes one tone at two gains, and returns how far the result is from the tone once 50 ms have passed.
float worstMixError(float leftGain, float rightGain) {
    constexpr int rate = 48000;
    StereoMixer mixer(rate);
    float worst = 0;
    for (int i = 0; i < rate / 2; ++i) {
        const auto tone = static_cast<float>(0.5 * std::sin(2 * pi * 220 * i / rate));
        const float left = leftGain * tone;
        const float right = rightGain * tone;
        float mono = 0;
        mixer.mix({&left, 1}, {&right, 1}, {&mono, 1});
        if (i > rate / 20) worst = std::max(worst, std::abs(mono - tone));
    }
    return worst;
}

TEST(StereoMixer, LeavesEqualChannelsUnchanged) { EXPECT_EQ(worstMixError(1, 1), 0); }

TEST(StereoMixer, KeepsTheLevelOfAVoiceInOneChannel) {
    EXPECT_LT(worstMixError(1, 0), 1e-3);
    EXPECT_LT(worstMixError(0, 1), 1e-3);
}

TEST(StereoMixer, DoesNotCancelOppositePolarities) { EXPECT_LT(worstMixError(1, -1), 1e-3); }

}  // namespace
}  // namespace cantoscope
