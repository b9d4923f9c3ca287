#include <gtest/gtest.h>

#include <sstream>

#include "cli/evaluate.h"
#include "cli/synthesize.h"
#include "support/scratch.h"

namespace cantoscope {
namespace {

class ScoringEvaluation : public testing::Test {
protected:
    /// Sings a note 30 cents flat, a glide and a note, and measures them against these reference notes.
    std::string reportAgainst(const std::string& notes) {
        runSynthesize({.output = folder / "take.wav",
                       .notes = "rest:0.2 A3-30:chest:a:0.6 A3..E4:chest:a:0.3 E4:chest:a:0.6",
                       .sampleRate = 24000});
        folder.write("notes.csv", notes);
        std::ostringstream out;
        runEvaluate({"scoring", folder.write("manifest.csv", "file,truth\ntake.wav,notes.csv\n")}, out);
        return out.str();
    }

    static std::string lineOf(const std::string& report, const std::string& trial) {
        const size_t start = report.find(trial);
        return report.substr(start, report.find('\n', start) - start);
    }

    ScratchFolder folder;
};

TEST_F(ScoringEvaluation, CountsWhatEachNoteWasTold) {
    const std::string report = reportAgainst("0.2,220,0.6\n1.1,329.63,0.6\n");
    EXPECT_PRED2(mentions, lineOf(report, "pitch: targets as sung "), "2  flat 50.0%  in tune 50.0%");
    EXPECT_PRED2(mentions, lineOf(report, "pitch: targets a semitone higher"), "wrong note 100.0%");
}

TEST_F(ScoringEvaluation, NamesTheLineOfABadNote) {
    EXPECT_PRED2(mentions, errorOf([&] { reportAgainst("0.2,220,0.6\n1.1,E4,0.6\n"); }), "notes.csv: line 2");
}

}  // namespace
}  // namespace cantoscope
