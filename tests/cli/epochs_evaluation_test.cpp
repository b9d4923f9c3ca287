#include "cli/evaluation/epochs_evaluation.h"

#include <gtest/gtest.h>

#include "cli/evaluate.h"
#include "cli/evaluation/epochs_score.h"
#include "cli/synthesize.h"
#include "cli/text.h"
#include "support/scratch.h"

namespace cantoscope {
namespace {

TEST(EpochScore, CountsCyclesAsThePaperDoes) {
    const std::vector<Seconds> reference{0.10, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.50, 0.51};
    // All 2 ms late. One cycle is missed, one has two marks, and one is a further 2 ms late. The marks at 0.3 and 0.5
    // lie in no cycle.
    const std::vector<Seconds> found{0.112, 0.122, 0.140, 0.142, 0.154, 0.162, 0.3, 0.502};
    const EpochScore score = scoreEpochs(reference, found);
    EXPECT_EQ(score.identified, 4);
    EXPECT_EQ(score.missed, 1);
    EXPECT_EQ(score.falseAlarms, 1);
    EXPECT_EQ(score.accurate, 3);
    EXPECT_NEAR(score.spread(), 0.001 * std::sqrt(0.75), 1e-9);
    EXPECT_EQ(scoreEpochs(reference, {}).missed, 6);
}

class EpochsEvaluation : public testing::Test {
protected:
    void SetUp() override { runSynthesize({.output = folder / "a.wav", .notes = "A3:chest:a:0.5 rest:0.5"}); }

    std::string evaluate(const std::string& truth, const std::string& rows = "a.wav,sung,,,a.csv\n") {
        folder.write("a.csv", truth);
        std::ostringstream out;
        runEvaluate(
            {.experiment = "epochs", .manifest = folder.write("list.csv", "file,label,start,end,truth\n" + rows)}, out);
        return out.str();
    }
    std::string errorFor(const std::string& truth, const std::string& rows = "a.wav,sung,,,a.csv\n") {
        return errorOf([&] { evaluate(truth, rows); });
    }
    static std::string closuresOfA3(int first, int last) {
        std::string text = "time\n";
        for (int cycle = first; cycle <= last; ++cycle) text += format("%.6f\n", cycle / 220.0);
        return text;
    }

    ScratchFolder folder;
};

TEST_F(EpochsEvaluation, PrintsEachMethodForEachLabel) {
    const std::string table =
        evaluate(closuresOfA3(10, 101), "a.wav,whole,,,a.csv\na.wav,part,0.21,,a.csv\na.wav,x,,,\n");
    EXPECT_TRUE(mentions(table, "whole: 1 recording, 90 cycles")) << table;
    EXPECT_TRUE(mentions(table, "part: 1 recording, 53 cycles")) << table;
    for (const char* method : {"classic ZFF ", "modified ZFF", "default     "}) {
        EXPECT_TRUE(mentions(table, std::string(method) + "  100.00    0.00    0.00")) << table;
    }
    EXPECT_TRUE(mentions(table, "truth file: 1"));
}

TEST_F(EpochsEvaluation, ReportsMissesWhereNothingIsFound) {
    EXPECT_TRUE(mentions(evaluate(closuresOfA3(150, 200)), "default         0.00  100.00    0.00       -"));
}

TEST_F(EpochsEvaluation, NamesTheFileAndTheFault) {
    EXPECT_TRUE(mentions(errorFor("0.1\n", "a.wav,sung,,,\n"), "list.csv: no row names a file of closure times"));
    EXPECT_TRUE(mentions(errorFor("time\n"), "a.csv: it lists no closure times"));
    EXPECT_TRUE(mentions(errorFor("0.1\nsoon\n"), "a.csv: line 2: \"soon\" is not a time"));
    EXPECT_TRUE(mentions(errorFor("0.1\nnan\n"), "line 2"));
    EXPECT_TRUE(mentions(errorFor("0.2\n0.1\n"), "line 2: \"0.1\" is not after"));
    EXPECT_TRUE(mentions(errorFor("100\n105\n110\n"), "times must be in seconds"));
    EXPECT_TRUE(mentions(errorFor("0.1\n0.2\n0.3\n"), "no glottal cycle"));
}

TEST(EpochsOnTheCorpus, MeetTheirFloorsSlow) {
    const char* corpus = std::getenv("CANTOSCOPE_CORPUS");
    if (corpus == nullptr || !std::filesystem::exists(Path(corpus) / "epochs")) {
        GTEST_SKIP() << "CANTOSCOPE_CORPUS names no corpus";
    }
    std::ostringstream out;
    evaluateEpochs(readManifest(Path(corpus) / "epochs" / "manifest.csv"), out);
    const std::string table = out.str();
    const auto accuracyOfDefault = [&](const char* label) {
        const size_t lineEnd = table.find('\n', table.find("default", table.find(label)));
        return std::stod(table.substr(table.rfind(' ', lineEnd)));
    };
    EXPECT_GE(accuracyOfDefault("sung:"), 95) << table;
    EXPECT_GE(accuracyOfDefault("spoken:"), 88) << table;
}

}  // namespace
}  // namespace cantoscope
