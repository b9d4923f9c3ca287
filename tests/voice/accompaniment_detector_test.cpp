#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

std::vector<float> sixSecondTune() {
    std::vector<SungNote> notes;
    for (const Hertz pitch : {294.0F, 330.0F, 370.0F, 294.0F})
        notes.push_back({.pitch = pitch, .length = 1.5, .vibrato = {.extent = 40}});
    return sing(notes, analysisRate).samples;
}

/// Adds steady tones to the first `length` seconds.
std::vector<float> withTones(std::vector<float> samples, std::initializer_list<Hertz> tones, Seconds length = 6) {
    for (size_t i = 0; i < std::min(samples.size(), static_cast<size_t>(length * analysisRate)); ++i) {
        for (const Hertz tone : tones)
            samples[i] += 0.03F * static_cast<float>(std::sin(2 * pi * tone * static_cast<double>(i) / analysisRate));
    }
    return samples;
}

std::vector<bool> accompanimentHeard(const std::vector<float>& samples, Pass pass = Pass::Live) {
    std::vector<bool> heard;
    for (const Frame& frame : analyzeSamples(samples, analysisRate, {}, pass).frames)
        heard.push_back(frame.inputProblem == InputProblem::Accompaniment);
    return heard;
}

bool everHeard(const std::vector<float>& samples) {
    const auto heard = accompanimentHeard(samples);
    return std::find(heard.begin(), heard.end(), true) != heard.end();
}

TEST(AccompanimentDetector, HearsAChordUnderTheVoiceWithinTwoSeconds) {
    for (const Pass pass : {Pass::Live, Pass::Refined}) {
        const auto heard = accompanimentHeard(withTones(sixSecondTune(), {123.5, 185, 247, 494, 740}), pass);
        EXPECT_FALSE(heard[30]);
        EXPECT_TRUE(heard[200]);
        EXPECT_TRUE(heard[550]);
    }
}

TEST(AccompanimentDetector, ForgetsAChordThatHasStopped) {
    auto samples = withTones(sixSecondTune(), {123.5, 185, 247, 494, 740}, 2);
    samples.resize(10 * analysisRate, 1e-3F);
    const auto heard = accompanimentHeard(samples);
    EXPECT_TRUE(heard[200]);
    EXPECT_FALSE(heard[900] || heard[950]);
}

TEST(AccompanimentDetector, KeepsQuietForASoloVoiceWithHumEchoOrNoise) {
    EXPECT_FALSE(everHeard(sixSecondTune()));
    EXPECT_FALSE(everHeard(withTones(sixSecondTune(), {100})));

    auto samples = sixSecondTune();
    constexpr size_t echoDelay = analysisRate / 10;
    for (size_t i = echoDelay; i < samples.size(); ++i) samples[i] += 0.4F * samples[i - echoDelay];
    EXPECT_FALSE(everHeard(samples));

    Random random(1);
    for (float& sample : samples) sample = 0.05F * static_cast<float>(random.normal());
    EXPECT_FALSE(everHeard(samples));
}

}  // namespace
}  // namespace cantoscope
