#include <gtest/gtest.h>

#include "dsp/resampler.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

std::vector<float> heldNoteAt(Decibels level, int rate = analysisRate, Vowel vowel = Vowel::A) {
    return sing(std::vector<SungNote>{{.pitch = 260, .length = 2, .tract = tractFor(vowel), .level = level}}, rate)
        .samples;
}

InputProblem problemNearEnd(const std::vector<float>& samples, int rate = analysisRate) {
    const Analysis analysis = analyzeSamples(samples, rate, {}, Pass::Live);
    return analysis.frames[analysis.frames.size() - 10].inputProblem;
}

TEST(InputMonitor, FindsNoFaultInAHealthyVoice) {
    EXPECT_EQ(problemNearEnd(heldNoteAt(-20)), InputProblem::None);
    EXPECT_EQ(problemNearEnd(heldNoteAt(-45, analysisRate, Vowel::U)), InputProblem::None);
}

TEST(InputMonitor, ReportsAQuietVoice) { EXPECT_EQ(problemNearEnd(heldNoteAt(-58)), InputProblem::TooQuiet); }

TEST(InputMonitor, ReportsADeadInput) {
    EXPECT_EQ(problemNearEnd(std::vector<float>(4 * analysisRate)), InputProblem::Silent);
}

TEST(InputMonitor, ReportsClipping) {
    auto samples = heldNoteAt(0);
    for (float& sample : samples) sample = std::clamp(sample, -1.0F, 1.0F);
    EXPECT_EQ(problemNearEnd(samples), InputProblem::Clipping);
}

TEST(InputMonitor, ReportsAHeadsetEvenWhenTheBrowserResamplesIt) {
    for (const int rate : {8000, 16000}) {
        EXPECT_EQ(problemNearEnd(heldNoteAt(-20, rate), rate), InputProblem::NarrowBand);
        EXPECT_EQ(problemNearEnd(resample(heldNoteAt(-20, rate), rate, 48000), 48000), InputProblem::NarrowBand)
            << rate;
    }
}

}  // namespace
}  // namespace cantoscope
