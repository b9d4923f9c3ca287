#include "cli/manifest.h"

#include <gtest/gtest.h>

#include "cli/synthesize.h"
#include "cli/train.h"
#include "support/scratch.h"
#include "voice/register/register_tracker.h"

namespace cantoscope {
namespace {

class Manifest : public testing::Test {
protected:
    void SetUp() override { folder.write("a, b.wav", ""); }
    std::vector<ManifestRow> read(std::string_view text) { return readManifest(folder.write("list.csv", text)); }
    std::string errorFor(std::string_view text) {
        return errorOf([&] { read(text); });
    }

    ScratchFolder folder;
};

TEST_F(Manifest, ReadsWhatSpreadsheetsSave) {
    std::string utf16 = "\xFF\xFE";
    for (const char letter : std::string_view("file\tlabel\tstart\na, b.wav\thead\t1.5\n")) utf16 += {letter, '\0'};
    for (const std::string& text :
         {std::string("file,label,start\n\"a, b.wav\",head,1.5"),
          std::string("\xEF\xBB\xBFMy takes;;\r\n Start ;File;Label\r\n;;\r\n1,5;a, b.wav;Head\r\n"), utf16}) {
        const auto rows = read(text);
        ASSERT_EQ(rows.size(), 1);
        EXPECT_EQ(rows[0].file, folder / "a, b.wav");
        EXPECT_EQ(rows[0].label, "head");
        EXPECT_EQ(rows[0].start, 1.5);
    }
}

TEST_F(Manifest, NamesTheLineAndTheFault) {
    EXPECT_TRUE(mentions(errorFor("name,label\nx,y\n"), "no header"));
    EXPECT_TRUE(mentions(errorFor("file\n"), "no recordings"));
    EXPECT_TRUE(mentions(errorFor("file\n\ngone.wav\n"), "line 3: there is no file \"gone.wav\""));
    EXPECT_TRUE(mentions(errorFor("file;start\na, b.wav;0:30\n"), "line 2: start \"0:30\""));
    EXPECT_TRUE(mentions(errorFor("file;vowel\na, b.wav;y\n"), "line 2: the vowel"));
    EXPECT_TRUE(mentions(errorFor("file\n\"a, b.wav\n"), "never closed"));
    EXPECT_TRUE(mentions(errorFor("file\nZo\xEB.wav\n"), "not UTF-8"));
}

TEST_F(Manifest, TrainsTheSixFeatureModelOnAnyonesRecordingsSlow) {
    runSynthesize({.output = folder / "chest.wav", .notes = "D4:chest:a:0.5 F4:chest:a:0.5"});
    runSynthesize({.output = folder / "head.wav", .notes = "D4:head:a:0.5 F4:head:a:0.5"});
    std::ostringstream out;
    TrainRequest request{"register-six-feature",
                         {folder.write("two.csv", "file,label\nchest.wav,chest\nhead.wav,head\n")},
                         folder / "model.json"};
    runTrain(request, out);
    EXPECT_TRUE(Svm::load(*parseModelFile(readFile(request.output)), SixFeatures{}.size()));

    request.manifests = {folder.write("one.csv", "file,label\nchest.wav,chest\n")};
    EXPECT_TRUE(mentions(errorOf([&] { runTrain(request, out); }), "one.csv: the recordings hold no chest and head"));
}

}  // namespace
}  // namespace cantoscope
