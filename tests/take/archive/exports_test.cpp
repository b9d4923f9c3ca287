#include "take/archive/exports.h"

#include "support/scratch.h"
#include "take/archive/plain_text.h"
#include "take/archive/takes.h"

namespace cantoscope::archive {
namespace {

const Analysis threeFrames{
    .duration = 0.03,
    .frames = {{}, {.f0 = 442, .level = -20, .registerScore = -0.75F, .vowel = Vowel::O}, {}},
    .notes = {{.start = 0.01, .end = 0.02, .pitch = 442, .vibrato = Vibrato{0.01, 0.02, 0, 5.54F, 48.2F}}}};

TakeDetails commented(std::vector<Comment> comments) {
    return {.comments = std::move(comments), .sampleRate = 8000, .samples = 240};
}

TEST(CsvExport, HasARowForEachFrameAndAnotherForASecondComment) {
    const std::string csv = exportCsv(
        commented(
            {{"", 0.03, {}, "", "end"}, {"", 0.009, 0.025, "Åsa", "Да, \"так\"\r\n第二"}, {"", 0.011, {}, "", "too"}}),
        threeFrames);
    EXPECT_TRUE(csv.starts_with("\xEF\xBB\xBFtime_s,f0_hz,note,"));
    EXPECT_EQ(csv.substr(csv.find('\n') + 1),
              "0,,,,-120,,,,,,,,,\r\n"
              "0.01,442,A4,7.9,-20,-0.75,chest,o,,,,\"Да, \"\"так\"\"\n第二\",\"Åsa\",0.025\r\n"
              "0.01,442,A4,7.9,-20,-0.75,chest,o,,,,\"too\",,\r\n"
              "0.02,,,,-120,,,,,,,\"end\",,\r\n");
}

TEST(CsvExport, KeepsTextFromBecomingAFormulaOrADate) {
    for (const std::string text : {"=1+1", "+A1", "-2", "@SUM(A1)", " \n=A1", "＝A1", "3/4", "007", "1e5"}) {
        const std::string csv = exportCsv(commented({{"", 0, {}, text, text}}), threeFrames);
        const std::string cell = "\"'" + text + "\",";
        EXPECT_TRUE(mentions(csv, cell + cell)) << text;
    }
    for (const std::string text : {"E5", "2nd try", "a = b"}) {
        EXPECT_TRUE(mentions(exportCsv(commented({{"", 0, {}, "", text}}), threeFrames), ",\"" + text + "\",")) << text;
    }
}

TEST(TextGridExport, CoversEachTierAndSpreadsOverlappingComments) {
    const std::string grid = exportTextGrid(commented({{"", 0, 0.02, "Åsa", "\"Да\""},
                                                       {"", 0.01, 0.03, "", "b"},
                                                       {"", 0.01, {}, "", "c"},
                                                       {"", 0.01, {}, "", "d"}}),
                                            threeFrames);
    // The values alone, which is all that Praat reads.
    std::string values;
    for (size_t at = grid.find("= ", grid.find("xmin")); at != std::string::npos; at = grid.find("= ", at + 1)) {
        values += grid.substr(at + 2, grid.find(" \n", at) - at - 1);
    }
    EXPECT_TRUE(grid.starts_with("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n"));
    EXPECT_EQ(values, R"(0 0.03 7 )"
                      R"("IntervalTier" "notes" 0 0.03 3 0 0.01 "" 0.01 0.02 "A4 +8" 0.02 0.03 "" )"
                      R"("IntervalTier" "register" 0 0.03 3 0 0.01 "" 0.01 0.02 "chest" 0.02 0.03 "" )"
                      R"("IntervalTier" "vowel" 0 0.03 1 0 0.03 "" )"
                      R"("IntervalTier" "vibrato" 0 0.03 3 0 0.01 "" 0.01 0.02 "5.5 Hz, ±48 cents" 0.02 0.03 "" )"
                      R"("IntervalTier" "comments" 0 0.03 2 0 0.02 "Åsa: ""Да""" 0.02 0.03 "" )"
                      R"("IntervalTier" "comments2" 0 0.03 2 0 0.01 "" 0.01 0.03 "b" )"
                      "\"TextTier\" \"moments\" 0 0.03 1 0.01 \"c\nd\" ");
}

TEST(PlainText, CannotCommandATerminal) {
    EXPECT_EQ(forTerminal("a\x1B[2Jb\u009Bc\nd\x7F"), "a [2Jb c d ");
    EXPECT_EQ(forTerminal("a\xE2\x80\xAE-\xE2\x81\xA6-"), "a - -");
    EXPECT_EQ(forTerminal("Ария — 第一 نور 🎵"), "Ария — 第一 نور 🎵");
}

}  // namespace
}  // namespace cantoscope::archive
