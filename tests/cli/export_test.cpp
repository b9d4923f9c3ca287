#include "cli/export.h"

#include <nlohmann/json.hpp>
#include <sstream>

#include "cli/synthesize.h"
#include "support/scratch.h"
#include "take/archive/takes.h"
#include "take/own_sound/played.h"

namespace cantoscope {
namespace {

class ExportCommand : public testing::Test {
protected:
    void SetUp() override { runSynthesize({.output = song, .notes = "rest:0.1 A3:chest:a:0.5", .sampleRate = 22050}); }
    Path exported(const Path& file, const std::string& name) {
        runExport({{.file = file}, folder / name}, warnings);
        return folder / name;
    }
    std::string analyzed(const AnalyzeRequest& request) {
        std::ostringstream out;
        runAnalyze(request, out, warnings);
        return out.str();
    }
    Path saved(const archive::TakeDocument& take) {
        return folder.write("misnamed.wav", archive::textOf(encoded(take, archive::Kind::File)));
    }

    ScratchFolder folder;
    Path song = folder / "песня.wav";
    std::ostringstream warnings;
};

TEST_F(ExportCommand, LosesNothingByWayOfATakeFile) {
    const Path take = exported(song, "a.CANTOSCOPE");
    EXPECT_EQ(readFile(exported(take, "b.wav")), readFile(song));
    EXPECT_EQ(readFile(exported(take, "a.csv")), readFile(exported(song, "b.csv")));
    EXPECT_TRUE(mentions(readFile(exported(take, "a.TextGrid")), "\"A3 +0\""));
    auto json = nlohmann::json::parse(analyzed({.file = take, .json = true}));
    EXPECT_EQ(json["take"]["title"], "песня");
    json.erase("take");
    EXPECT_EQ(json, nlohmann::json::parse(analyzed({.file = song, .json = true})));
}

TEST_F(ExportCommand, NeverOverwritesItsInput) {
    const std::string before = readFile(song);
    std::filesystem::create_symlink(song, folder / "link.wav");
    const Path partial = folder.write("out.wav.partial", before);
    for (const auto& [input, output] : {std::pair{song, "./песня.wav"}, {song, "link.wav"}, {partial, "out.wav"}}) {
        const ExportRequest request{{.file = input}, folder / output};
        EXPECT_TRUE(mentions(errorOf([&] { runExport(request, warnings); }), "overwrite the input")) << output;
        EXPECT_EQ(readFile(input), before);
    }
    EXPECT_TRUE(mentions(errorOf([&] { exported(song, "a.mp3"); }), "a.mp3: its name must end in"));
}

TEST_F(ExportCommand, AnalyzeShowsTheStoredAnalysisUnlessAskedForAnother) {
    archive::TakeDocument take = archive::decoded(archive::fixture("take-v1.cantoscope"));
    take.analysis->notes[0].pitch = 1047;
    EXPECT_TRUE(mentions(analyzed({.file = saved(take)}), " C6 "));
    EXPECT_FALSE(mentions(analyzed({.file = saved(take), .reanalyze = true}), " C6 "));
    EXPECT_TRUE(mentions(analyzed({.file = saved(take), .accompanied = true}), "accompanied"));
    take.analysis.reset();
    EXPECT_TRUE(mentions(analyzed({.file = saved(take)}), " A3 "));
}

TEST_F(ExportCommand, AnalyzeShowsTitleAndCommentsAsText) {
    archive::TakeDocument take = archive::decoded(archive::fixture("take-v1.cantoscope"));
    take.details.title += "\x1B[2J\u009B%s";
    const std::string text = analyzed({.file = saved(take)});
    EXPECT_TRUE(text.starts_with("Title     Ария 第一 🎵 [2J %s\nStudent   نور\n")) << text;
    EXPECT_TRUE(text.ends_with("   0.25           Åsa: =Breathe\n   0.50     1.00  Ближе, \"да\"\n")) << text;
    const std::string json = analyzed({.file = saved(take), .json = true});
    EXPECT_FALSE(mentions(json, "\u009B"));
    EXPECT_EQ(nlohmann::json::parse(json)["take"]["title"], take.details.title);
}

TEST_F(ExportCommand, LeavesOutTheAppsOwnTonesButKeepsThemInATakeFile) {
    archive::TakeDocument take = archive::decoded(archive::fixture("take-v1.cantoscope"));
    ASSERT_TRUE(mentions(readFile(exported(saved(take), "a.csv")), ",A3,"));
    take.details.annotations[ownSoundAnnotation] =
        formatPlayed({.tones = {{.end = take.details.duration(), .from = 220, .to = 220, .leadIn = true}}});
    EXPECT_FALSE(mentions(readFile(exported(saved(take), "a.csv")), ",A3,"));
    EXPECT_FALSE(mentions(analyzed({.file = saved(take)}), " A3 "));
    EXPECT_EQ(
        archive::decoded(archive::bytesOf(readFile(exported(saved(take), "a.cantoscope")))).analysis->notes.size(),
        take.analysis->notes.size());

    take.details.annotations[ownSoundAnnotation] = "{";
    EXPECT_TRUE(mentions(analyzed({.file = saved(take)}), " A3 "));
    EXPECT_TRUE(mentions(warnings.str(), "own tones may be read as singing, because its record"));
}

TEST_F(ExportCommand, NamesTheCauseAndWritesNothingForACutTake) {
    const Path cut = folder.write("cut.cantoscope", readFile(exported(song, "a.cantoscope")).substr(0, 900));
    EXPECT_TRUE(mentions(errorOf([&] { exported(cut, "a.csv"); }), "cut.cantoscope: the file is cut off"));
    EXPECT_FALSE(std::filesystem::exists(folder / "a.csv"));
}

}  // namespace
}  // namespace cantoscope
