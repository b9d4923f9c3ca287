#include "cli/analyze.h"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/synthesize.h"
#include "support/scratch.h"
#include "take/wav_writer.h"

namespace cantoscope {
namespace {

class AnalyzeCommand : public testing::Test {
protected:
    void SetUp() override { runSynthesize({.output = song, .notes = "rest:0.2 A3:chest:a:0.8", .sampleRate = 24000}); }
    std::string errorFor(const Path& file) {
        return errorOf([&] { runAnalyze({.file = file}, out, warnings); });
    }

    ScratchFolder folder;
    Path song = folder / "song.wav";
    std::ostringstream out;
    std::ostringstream warnings;
};

TEST_F(AnalyzeCommand, PrintsTheDocumentedJson) {
    runAnalyze({.file = song, .json = true}, out, warnings);
    const auto json = nlohmann::json::parse(out.str());
    EXPECT_EQ(json["duration"], 1.0);
    for (const char* field : {"time", "f0", "register", "vowel"}) EXPECT_EQ(json["frames"][field].size(), 100) << field;
    EXPECT_EQ(json["frames"]["time"][50], 0.5);
    EXPECT_EQ(json["frames"]["f0"][5], 0);
    EXPECT_TRUE(json["frames"]["register"][5].is_null());
    EXPECT_NEAR(json["frames"]["f0"][50].get<double>(), 220, 0.2);
    EXPECT_TRUE(json["epochs"].is_array());
    EXPECT_TRUE(json["notes"].is_array());
    EXPECT_EQ(warnings.str(), "");
}

TEST_F(AnalyzeCommand, IsReadableByDefault) {
    runAnalyze({.file = song}, out, warnings);
    EXPECT_TRUE(mentions(out.str(), "A3 to A3")) << out.str();
    EXPECT_TRUE(mentions(out.str(), "220.0  chest")) << out.str();
}

TEST_F(AnalyzeCommand, ListsNotesWithTheirVibrato) {
    runSynthesize({.output = song, .notes = "A3:chest:a:0.6 C5:head:a:1.2:6:50", .sampleRate = 24000});
    for (const bool live : {false, true}) {
        out.str("");
        runAnalyze({.file = song, .json = true, .live = live}, out, warnings);
        const auto json = nlohmann::json::parse(out.str());
        EXPECT_EQ(json["accompanied"], false);
        ASSERT_EQ(json["notes"].size(), 2);
        const auto& straight = json["notes"][0];
        EXPECT_EQ(straight["midi"], 57);
        EXPECT_NEAR(straight["cents"].get<double>(), 0, 2);
        EXPECT_EQ(straight["vowel"], "a");
        EXPECT_LT(straight["register"].get<double>(), 0);
        EXPECT_TRUE(straight["vibrato"].is_null());
        const auto& vibrato = json["notes"][1]["vibrato"];
        EXPECT_NEAR(vibrato["rate"].get<double>(), 6, 0.1);
        EXPECT_NEAR(vibrato["extent"].get<double>(), 50, 2.5);
        for (const char* field : {"start", "end", "delay", "regularity"}) EXPECT_TRUE(vibrato[field].is_number());
        EXPECT_TRUE(json["frames"]["vibratoRate"][40].is_null());
        EXPECT_NEAR(json["frames"]["vibratoExtent"][160].get<double>(), 50, 2.5);
    }
    out.str("");
    runAnalyze({.file = song}, out, warnings);
    for (const char* words : {"2, of which 1 with vibrato", "6.0 Hz, ±", "Breaks    to head"}) {
        EXPECT_TRUE(mentions(out.str(), words)) << out.str();
    }
}

TEST_F(AnalyzeCommand, SaysWhatIsNotJudgedWhenAccompanied) {
    runSynthesize({.output = song, .notes = "rest:0.2 A3:chest:a:1:6:50", .sampleRate = 24000});
    runAnalyze({.file = song, .accompanied = true}, out, warnings);
    EXPECT_TRUE(mentions(out.str(), "register, vowel and glottal closures are not judged")) << out.str();
    EXPECT_TRUE(mentions(out.str(), "Hz  vibrato")) << out.str();
    out.str("");
    runAnalyze({.file = song, .json = true, .accompanied = true}, out, warnings);
    EXPECT_EQ(nlohmann::json::parse(out.str())["accompanied"], true);
}

TEST_F(AnalyzeCommand, NamesTheFileAndTheCause) {
    EXPECT_TRUE(mentions(errorFor(folder / "gone.wav"), "gone.wav: cannot open it"));
    EXPECT_TRUE(mentions(errorFor(folder / ""), "it is a folder"));
    EXPECT_TRUE(mentions(errorFor(folder.write("empty.wav", "")), "empty.wav: the file is empty"));
    EXPECT_TRUE(mentions(errorFor(folder.write("words.wav", "la la la")), "words.wav: it is not an audio file"));
    EXPECT_TRUE(mentions(errorFor(folder.write("head.wav", readFile(song).substr(0, 30))), "cut off"));
    EXPECT_TRUE(mentions(errorFor(folder.write("none.wav", encodeWav({}, 48000))), "it holds no sound"));
    EXPECT_TRUE(mentions(errorFor(folder.write("slow.wav", encodeWav(std::vector(9, 0.0F), 4000))), "4000 Hz"));
    EXPECT_EQ(out.str(), "");
}

TEST_F(AnalyzeCommand, AnalysesWhatIsLeftOfACutOffFileAndSaysSo) {
    EXPECT_EQ(errorFor(folder.write("half.wav", readFile(song).substr(0, 30044))), "");
    EXPECT_TRUE(mentions(warnings.str(), "half.wav: the file is cut off")) << warnings.str();
    EXPECT_TRUE(mentions(out.str(), "0.62 s")) << out.str();
}

TEST_F(AnalyzeCommand, SynthesizeNamesANoteItCannotRead) {
    for (const std::string word :
         {"H4:head:a:1", "A4:nose:a:1", "A4:head:y:1", "A4:head:a", "rest:-1", "A4:head:a:1x"}) {
        EXPECT_TRUE(mentions(errorOf([&] { runSynthesize({.output = song, .notes = word}); }), word)) << word;
    }
}

}  // namespace
}  // namespace cantoscope
