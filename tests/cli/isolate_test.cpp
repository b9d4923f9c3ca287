#include "cli/isolate.h"

#include <gtest/gtest.h>

#include <sstream>

#include "cli/synthesize.h"
#include "cli/whole_sound.h"
#include "dsp/vector_math.h"
#include "support/scratch.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

class Isolate : public testing::Test {
protected:
    void SetUp() override { runSynthesize({.output = input, .notes = "A3:chest:a:1:5.5:40"}); }

    ScratchFolder folder;
    Path input = folder / "in.wav";
    Path output = folder / "out.wav";
    std::ostringstream warnings;
};

TEST_F(Isolate, ABandHoldsOneHarmonic) {
    runIsolate({input, output, FrequencyBand{600, 720}}, warnings);
    const Analysis analysis = analyzeSamples(readAudio(output), analysisRate);
    EXPECT_LT(worstPitchError(framesBetween(analysis, 0.2, 0.8), 660), 50);
    EXPECT_EQ(warnings.str(), "");
}

TEST_F(Isolate, TheAccompanimentModelDoesNotSwallowASingleNote) {
    runIsolate({input, output}, warnings);
    EXPECT_GT(powerToDecibels(meanPower(readAudio(output))), powerToDecibels(meanPower(readAudio(input))) - 6);
}

TEST_F(Isolate, ATuneAloneKeepsItsLengthAndLevel) {
    runSynthesize({.output = input, .notes = "A3:chest:a:0.5:5.5:40 C4:chest:a:0.5:5.5:40 E4:chest:a:0.5:5.5:40"});
    runIsolate({input, output}, warnings);
    EXPECT_EQ(readAudio(output).size(), readAudio(input).size());
    EXPECT_NEAR(powerToDecibels(meanPower(readAudio(output))), powerToDecibels(meanPower(readAudio(input))), 2);
}

TEST_F(Isolate, ReadsATakeFile) {
    runIsolate({Path(CANTOSCOPE_FIXTURES) / "take-v1.cantoscope", output, FrequencyBand{100, 2000}}, warnings);
    EXPECT_NEAR(static_cast<double>(readAudio(output).size()) / analysisRate, 1.2, 0.001);
    EXPECT_EQ(warnings.str(), "");
}

TEST_F(Isolate, SaysWhenThereIsNoVoice) {
    runSynthesize({.output = input, .notes = "rest:0.5"});
    runIsolate({input, output}, warnings);
    EXPECT_TRUE(mentions(warnings.str(), "in.wav: no voice was found"));
}

TEST_F(Isolate, NeverOverwritesItsInput) {
    const std::string before = readFile(input);
    std::filesystem::create_symlink(input, folder / "link.wav");
    for (const Path& same : {input, folder / "./in.wav", folder / "link.wav"}) {
        EXPECT_TRUE(mentions(errorOf([&] { runIsolate({input, same}, warnings); }), "overwrite the input"));
    }
    EXPECT_EQ(readFile(input), before);
    const Path partial = folder.write("out.wav.partial", before);
    EXPECT_TRUE(mentions(errorOf([&] { runIsolate({partial, output}, warnings); }), "overwrite the input"));
}

TEST_F(Isolate, WritesNothingForAnImpossibleBand) {
    EXPECT_TRUE(mentions(errorOf([&] { runIsolate({input, output, FrequencyBand{700, 600}}, warnings); }), "--band: "));
    EXPECT_FALSE(std::filesystem::exists(output));
}

}  // namespace
}  // namespace cantoscope
