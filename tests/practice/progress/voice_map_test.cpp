#include "practice/progress/voice_map.h"

#include <gtest/gtest.h>

#include <iostream>
#include <random>
#include <set>

#include "cli/manifest.h"
#include "support/held_takes.h"
#include "voice/pitch/note_name.h"
#include "voice/recording_analyzer.h"

namespace cantoscope::practice {
namespace {

using PassaggioFinding = Passaggio::Finding;

Passaggio passaggioOfTakes(std::initializer_list<std::vector<SteadyTone>> takes, Semitones shift = 0) {
    VoiceMap map;
    for (const auto& tones : takes) map.add(digestOf(takeOfTones(tones)), shift);
    return findPassaggio(map);
}

TEST(ProgressPassaggio, LiesWhereTheRegistersMeetOrOverlap) {
    const Passaggio sharp = passaggioOfTakes({chromaticTones(55, 72, 64)});
    EXPECT_TRUE(sharp.found());
    EXPECT_EQ(std::pair(sharp.low, sharp.high), std::pair(63, 64));
    const Passaggio wide = passaggioOfTakes({chromaticTones(55, 72, 62), chromaticTones(55, 72, 66)});
    EXPECT_TRUE(wide.found());
    EXPECT_EQ(std::pair(wide.low, wide.high), std::pair(61, 66));
    EXPECT_EQ(passaggioOfTakes({chromaticTones(55, 72, 64)}, 1).low, 64) << "at A4 = 415 Hz";
}

TEST(ProgressPassaggio, OneMisreadNoteDoesNotMoveIt) {
    std::vector<SteadyTone> tones = chromaticTones(53, 72, 64);
    tones[3].registerScore = 0.8F;
    const Passaggio passaggio = passaggioOfTakes({tones});
    EXPECT_TRUE(passaggio.found());
    EXPECT_EQ(passaggio.high, 64);
}

TEST(ProgressPassaggio, SaysWhyItIsUnsure) {
    EXPECT_EQ(passaggioOfTakes({}).finding, PassaggioFinding::LacksBoth);
    EXPECT_EQ(passaggioOfTakes({chromaticTones(55, 65, 64)}).finding, PassaggioFinding::LacksHead);
    EXPECT_EQ(passaggioOfTakes({chromaticTones(62, 72, 64)}).finding, PassaggioFinding::LacksChest);
    EXPECT_EQ(passaggioOfTakes({chromaticTones(50, 55, 64), chromaticTones(70, 75, 64)}).finding,
              PassaggioFinding::Gap);
    EXPECT_EQ(passaggioOfTakes({chromaticTones(55, 72, 0), chromaticTones(55, 72, 99)}).finding,
              PassaggioFinding::Mingled);
}

TEST(ProgressPassaggio, RandomRegistersSeldomShowOne) {
    std::mt19937 random(1);
    int found = 0;
    for (int voice = 0; voice < 1000; ++voice) {
        VoiceMap map;
        for (int note = 55; note < 73; ++note)
            map.notes[note][0] = random() % 2 == 0 ? RegisterFrames{100} : RegisterFrames{0, 0, 100};
        found += findPassaggio(map).found() ? 1 : 0;
    }
    EXPECT_LT(found, 30);
}

/// The corpus marks no passaggio. Its men sing in chest voice throughout, though, so none may be shown for them.
TEST(ProgressPassaggio, OfTheCorpusSingersSlow) {
    const char* corpus = std::getenv("CANTOSCOPE_CORPUS");
    if (!corpus || !std::filesystem::exists(Path(corpus) / "vowels"))
        GTEST_SKIP() << "This test needs the corpus; set CANTOSCOPE_CORPUS to its folder.";
    constexpr std::array findings{"found", "lacks chest", "lacks head", "lacks both", "gap", "mingled"};
    for (const std::string folder : {"vowels", "register"}) {
        std::map<std::string, VoiceMap> maps;
        std::set<Path> seen;
        for (const ManifestRow& row : readManifest(Path(corpus) / folder / "manifest.csv")) {
            if (seen.insert(row.file).second)
                maps[row.singer].add(digestOf(analyzeSamples(readSegment({row.file}), analysisRate)));
        }
        for (const auto& [singer, map] : maps) {
            const Passaggio passaggio = findPassaggio(map);
            std::cout << singer << ": " << findings.at(static_cast<size_t>(passaggio.finding));
            if (passaggio.found()) std::cout << ", " << noteName(passaggio.low) << " to " << noteName(passaggio.high);
            if (!map.notes.empty())
                std::cout << "; sang " << noteName(map.notes.begin()->first) << " to "
                          << noteName(map.notes.rbegin()->first);
            std::cout << '\n';
            EXPECT_FALSE(folder == "vowels" && singer.starts_with('m') && passaggio.found()) << singer;
        }
    }
}

}  // namespace
}  // namespace cantoscope::practice
