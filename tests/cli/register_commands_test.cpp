#include <gtest/gtest.h>

#include <sstream>

#include "cli/analyze.h"
#include "cli/calibrate.h"
#include "cli/evaluate.h"
#include "cli/synthesize.h"
#include "support/scratch.h"

namespace cantoscope {
namespace {

class RegisterCommands : public testing::Test {
protected:
    Path singTake(const std::string& name) {
        std::string notes;
        for (const char* note : {"A3", "C4", "D4", "E4"}) notes += note + (":" + name + ":e:0.4 ");
        runSynthesize({.output = folder / (name + ".wav"), .notes = notes, .sampleRate = 24000});
        return folder / (name + ".wav");
    }

    ScratchFolder folder;
    Path chest = singTake("chest");
    Path head = singTake("head");
    Path model = folder / "voice.json";
    std::ostringstream out;
};

TEST_F(RegisterCommands, CalibrateWritesAModelThatAnalyzeUses) {
    runCalibrate({chest, head, model}, out);
    EXPECT_TRUE(mentions(out.str(), "read 8 of 8 rightly")) << out.str();
    runAnalyze({.file = head, .registerModel = model.string()}, out, out);
    EXPECT_TRUE(mentions(out.str(), "100% head")) << out.str();
}

TEST_F(RegisterCommands, ARefusalLeavesTheOldModelAndTheTakes) {
    folder.write("voice.json", "old");
    EXPECT_TRUE(mentions(errorOf([&] { runCalibrate({chest, chest, model}, out); }), "cannot be told apart"));
    EXPECT_EQ(readFile(model), "old");
    EXPECT_TRUE(mentions(errorOf([&] { runCalibrate({chest, head, head}, out); }), "would overwrite"));
    EXPECT_TRUE(mentions(errorOf([&] { runAnalyze({.file = head, .registerModel = model.string()}, out, out); }),
                         "voice.json: not a Cantoscope model"));
}

TEST_F(RegisterCommands, EvaluateRunsThePapersSchemes) {
    runEvaluate({"register", folder.write("list.csv", "file,label\nchest.wav,chest\nhead.wav,head\n")}, out);
    EXPECT_TRUE(mentions(out.str(), "of 8 tones by 1 singers")) << out.str();
    EXPECT_TRUE(mentions(out.str(), "leave one tone out   100.0%")) << out.str();
    EXPECT_TRUE(mentions(out.str(), "needs more singers")) << out.str();
    const Path chestOnly = folder.write("chest.csv", "file,label\nchest.wav,chest\n");
    EXPECT_TRUE(mentions(errorOf([&] {
                             runEvaluate({"register", chestOnly}, out);
                         }),
                         "chest.csv: it needs at least four"));
}

}  // namespace
}  // namespace cantoscope
