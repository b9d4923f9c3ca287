#include <gtest/gtest.h>

#include <sstream>

#include "cli/evaluate.h"
#include "cli/evaluation/vibrato_scores.h"
#include "cli/synthesize.h"
#include "dsp/vector_math.h"
#include "support/scratch.h"

namespace cantoscope {
namespace {

class VibratoEvaluation : public testing::Test {
protected:
    /// Each sings a straight note and then one with vibrato.
    std::string singers(std::initializer_list<std::string> pitches) {
        std::ostringstream rows;
        for (const std::string& pitch : pitches) {
            std::ostringstream notes;
            notes << pitch << ":chest:a:0.9 rest:0.2 " << pitch << ":chest:a:0.9:5.5:70";
            runSynthesize({.output = folder / (pitch + ".wav"), .notes = notes.str()});
            rows << pitch << ".wav," << pitch << ",straight,0,1\n" << pitch << ".wav," << pitch << ",vibrato,1,2\n";
        }
        return rows.str();
    }
    std::string evaluate(const std::string& rows, const Path& backing = {}, const char* experiment = "vibrato") {
        std::ostringstream out;
        runEvaluate({experiment, folder.write("list.csv", "file,singer,label,start,end\n" + rows), backing}, out);
        return out.str();
    }

    ScratchFolder folder;
};

TEST_F(VibratoEvaluation, SlowPrintsBothTablesWithAndWithoutBacking) {
    runSynthesize({.output = folder / "band.wav", .notes = "C2:chest:u:1"});
    const std::string report = evaluate(singers({"A3", "C4", "E4"}), folder.write("backing.csv", "file\nband.wav\n"));
    for (const char* part :
         {"As recorded: 3 vibrato and 3 straight notes of 3 singers; 6 segments", "With backing",
          "F0, percentiles           100.0      100.0      100.0      100.0",
          "default detector          100.0      100.0      100.0      100.0", "straight, band-pass"}) {
        EXPECT_TRUE(mentions(report, part)) << part << '\n' << report;
    }
}

TEST_F(VibratoEvaluation, NamesWhatIsWrongWithItsInput) {
    folder.write("a.wav", "");
    EXPECT_TRUE(mentions(errorOf([&] { evaluate("a.wav,x,head,,\n"); }), "list.csv: no row is labelled vibrato"));
    EXPECT_TRUE(mentions(errorOf([&] { evaluate("a.wav,,vibrato,,\n"); }), "a.wav has no singer"));
    EXPECT_TRUE(mentions(errorOf([&] { evaluate("a.wav,x,vibrato,,\na.wav,y,vibrato,,\n"); }), "more than one singer"));
    EXPECT_TRUE(mentions(errorOf([&] { evaluate(singers({"A3"})); }), "too few singers"));
    EXPECT_TRUE(mentions(errorOf([&] { evaluate("", "backing.csv", "vowel"); }), "--backing: only the vibrato"));
}

TEST(VibratoTakes, ANoteWithDelayedVibratoCountsAsVibrato) {
    const VibratoTake take{.spans = {{0, 2, straightLabel}, {2, 3, vibratoLabel}, {2, 3, vibratoLabel}}};
    EXPECT_EQ(take.labelOfNote(0, 2), straightLabel);
    EXPECT_EQ(take.labelOfNote(1, 3), vibratoLabel);
    EXPECT_EQ(take.labelOfNote(0, 2.5), std::nullopt);
    EXPECT_EQ(take.labelOfNote(4, 5), std::nullopt);
}

TEST(VibratoTakes, TheBackingIsAsLoudAsTheVoice) {
    EXPECT_NEAR(meanPower(mixWithBacking(std::vector<float>(100, 0.1F), {{0.7F, -0.7F}}, 1)), 0.02, 1e-6);
}

TEST(VibratoScores, NoSingerIsJudgedByARecogniserThatHeardThem) {
    // Each singer's notes differ in a feature of their own, which tells nothing about anyone else's.
    VibratoTrials trials;
    for (int i = 0; i < 24; ++i) {
        VibratoInstance note{.singer = i / 4, .label = i % 2};
        note.heard[0].features.resize(6);
        note.heard[0].features[note.singer] = note.label == vibratoLabel ? 1 : -1;
        trials.instances.push_back(note);
    }
    const auto answers = recogniserAnswers(trials, Preprocessing::None, [](const VibratoFeature&) { return true; });
    EXPECT_EQ(pooled(answers.notes).total(), 24);
    EXPECT_EQ(pooled(answers.notes).meanRecall(), 0.5);
}

}  // namespace
}  // namespace cantoscope
