// A take's sound, of which the page holds most.
#include <gtest/gtest.h>

#include "dsp/random.h"
#include "take/sound_excerpts.h"
#include "take/take.h"

namespace cantoscope {
namespace {

TEST(TakeAudio, HoldsItsEndsAndAsksForTheMiddle) {
    const auto sampleAt = [](int64_t at) { return static_cast<int16_t>(at % 30011); };
    int asked = 0;
    TakeAudio audio;
    audio.rereadWith([&](int64_t first, std::span<float> out) {
        ++asked;
        for (float& sample : out) sample = static_cast<float>(sampleAt(first++)) / 32768;
    });
    std::vector<int16_t> second(analysisRate);
    while (audio.size() < int64_t{120} * analysisRate) {
        for (size_t i = 0; i < second.size(); ++i) second[i] = sampleAt(audio.size() + static_cast<int64_t>(i));
        audio.append(second);
    }

    std::vector<float> read(analysisRate);
    for (int64_t first = -100; first < audio.size(); first += analysisRate) {
        asked = 0;
        audio.read(first, read);
        const bool nearAnEnd = std::min(first, audio.size() - first) < int64_t{35} * analysisRate;
        const bool inTheMiddle = std::abs(first - audio.size() / 2) < int64_t{10} * analysisRate;
        if (nearAnEnd || inTheMiddle) {
            EXPECT_EQ(asked, inTheMiddle ? 1 : 0) << first;
        }
        for (int64_t at = first; at < first + analysisRate; at += 7)
            ASSERT_EQ(read[at - first] * 32768, at < 0 || at >= audio.size() ? 0 : sampleAt(at)) << at;
    }
}

TEST(SoundExcerpts, AreWhatResamplingTheWholeGives) {
    Random random(11);
    std::vector<float> original;
    SoundExcerpts excerpts([&](int64_t first, std::span<float> out) {
        for (float& sample : out) {
            sample = first >= 0 && first < std::ssize(original) ? original[first] : 0;
            ++first;
        }
    });
    for (const int rate : {8000, 11025, 24000, 44100, 48000, 192000}) {
        original.resize(rate / 4);
        for (float& sample : original) sample = 0.1F * random.normal();
        const std::vector<float> whole = resample(original, rate, analysisRate);
        std::vector<float> excerpt(500);
        for (const int64_t first : {0, 77, 3001, 5400}) {
            excerpts.read(rate, first, excerpt);
            for (size_t i = 0; i < excerpt.size(); ++i)
                ASSERT_NEAR(excerpt[i], whole[first + i], 1e-4) << rate << " Hz, from " << first;
        }
    }
}

}  // namespace
}  // namespace cantoscope
