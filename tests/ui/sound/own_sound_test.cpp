#include <gtest/gtest.h>

#include "cli/whole_sound.h"
#include "support/voices.h"
#include "take/archive/limits.h"
#include "take/own_sound/mask.h"
#include "ui/sound/loudspeaker.h"
#include "ui/state/sound/take_log.h"

namespace cantoscope::ui {
namespace {

/// With a delay that has not been measured.
Analysis heardWithout(std::span<const TimedSound> cues, std::span<const float> heard) {
    Played played = TakeLog(cues).played();
    played.delay.seconds = 0.05;
    const Analysis analysis = analyzeSamples(heard, analysisRate);
    return withoutOwnSound(analysis, *readOwnSound({{ownSoundAnnotation, formatPlayed(played)}}, 0, analysis.frames));
}

Analysis sungOver(const std::vector<Cue>& cues, const Loudspeaker& speaker, const std::vector<SungNote>& notes) {
    const std::vector<float> voice = sing(notes, analysisRate).samples;
    auto heard = speaker.play(soundsOf(cues), static_cast<Seconds>(voice.size()) / analysisRate);
    Loudspeaker::mix(heard, voice, 0, 1);
    return heardWithout(soundsOf(cues), heard);
}

auto framesSung(std::span<const Frame> frames) {
    return std::count_if(frames.begin(), frames.end(), [](const Frame& frame) { return frame.voiced(); });
}

TEST(OwnSound, TonesGlidesAndTheirRingingLeaveNothingSung) {
    const std::vector cues{Cue::tone(0.3, 0.8, 48), Cue::tone(1.1, 0.2, 64), Cue::glide(1.4, 0.7, 60, 72)};
    for (const Loudspeaker speaker : {Loudspeaker{}, {.delay = 0.28, .level = -20, .ring = 1.2}, {.level = -58}}) {
        const Analysis analysis = sungOver(cues, speaker, {{.length = 3.2}});
        EXPECT_EQ(framesSung(analysis.frames), 0) << speaker.level;
        EXPECT_TRUE(analysis.notes.empty());
    }
}

TEST(OwnSound, ASingerOnTheDronesNoteIsReadWhenLouderAndUnsureWhenNot) {
    const Hertz flat = toHertz(56.75F);
    const Analysis analysis = sungOver({Cue::tone(0, 9, 57)}, {.level = -36, .ring = 0.5},
                                       {{.length = 1}, {.pitch = flat}, {.pitch = flat, .level = -36}});
    EXPECT_LT(worstPitchError(framesBetween(analysis, 1.15, 1.9), flat), 8);
    EXPECT_EQ(framesSung(framesBetween(analysis, 0, 0.95)), 0);
    EXPECT_EQ(framesSung(framesBetween(analysis, 2.1, 2.95)), 0);
}

TEST(OwnSound, AFifthOverTheDroneIsNotReadAsTheirCommonFundamental) {
    const Hertz fifth = 1.5F * toHertz(57);
    const Analysis analysis = sungOver({Cue::tone(0, 9, 57)}, {.level = -52},
                                       {{.length = 1}, {.pitch = fifth, .level = -34}, {.pitch = fifth, .level = -10}});
    for (const Frame& frame : framesBetween(analysis, 1.1, 1.9)) ASSERT_TRUE(!frame.voiced() || frame.f0 > 0.9 * fifth);
    EXPECT_LT(worstPitchError(framesBetween(analysis, 2.2, 2.9), fifth), 8);
}

TEST(OwnSound, WithHeadphonesSoftSingingAlongWithGuideNotesIsKept) {
    const std::vector cues{Cue::tone(0.3, 0.9, 57), Cue::click(1.3), Cue::tone(1.8, 0.5, 57), Cue::tone(2.3, 0.5, 59)};
    const Analysis analysis = sungOver(cues, {.level = -110},
                                       {{.length = 1.9},
                                        {.pitch = toHertz(57), .length = 0.5, .level = -40, .unsteadiness = 8},
                                        {.pitch = toHertz(59.1F), .length = 0.5, .level = -40, .unsteadiness = 8}});
    EXPECT_EQ(framesSung(framesBetween(analysis, 1.95, 2.85)), 90);
}

TEST(OwnSound, AMaskThatGrowsWithTheTakeEndsAsOneMadeAtOnceAndCanBeLifted) {
    // The drone is first thought inaudible and then turned up, so the mask must reach back.
    std::vector<Frame> raw(100, {.level = -70});
    raw.insert(raw.end(), 60, {.f0 = 220, .level = -30});
    raw.insert(raw.end(), 60, {.f0 = 330, .level = -15});
    raw.insert(raw.end(), 60, {.f0 = 220, .level = -30});
    OwnSoundMask mask({{}, {{0, PlayedTone::held, 220, 220}}});
    std::vector<Frame> frames;
    for (const Frame& frame : raw) {
        frames.push_back(frame);
        mask.apply(frames);
    }
    ASSERT_EQ(mask.spans().size(), 2U);
    EXPECT_EQ(mask.spans()[0], (TimeRange{1, 1.6}));
    for (size_t i = 0; i < frames.size(); ++i) EXPECT_EQ(frames[i].voiced(), raw[i].f0 == 330) << i;
    mask.lift(frames);
    for (size_t i = 0; i < frames.size(); ++i) EXPECT_EQ(frames[i].f0, raw[i].f0) << i;
}

TEST(OwnSound, TheStoredFormOpensAndMovesWithATrim) {
    const auto played = readPlayed({{ownSoundAnnotation, readFile(CANTOSCOPE_FIXTURES "/own-sound-v1.json")}}, 0.25);
    ASSERT_TRUE(played);
    EXPECT_EQ(played->delay, (Delay{0.12, DelaySource::Measured}));
    EXPECT_EQ(played->tones, (std::vector<PlayedTone>{{0.25, 1.25, 220, 220, true}, {3.75, 4.75, 220, 440, false}}));
}

TEST(OwnSound, TheLongestRecordFitsAnAnnotation) {
    const Played played{{}, std::vector<PlayedTone>(Played::mostTones, {7259, PlayedTone::held, 2200, 2200, true})};
    const std::string text = formatPlayed(played);
    EXPECT_LE(text.size(), archive::mostAnnotationBytes);
    EXPECT_EQ(readPlayed({{ownSoundAnnotation, text}}, 0)->tones, played.tones);
}

TEST(OwnSound, ADamagedOrNewerRecordIsRefusedWithItsCause) {
    const auto reason = [](const char* text) { return readPlayed({{ownSoundAnnotation, text}}, 0).failure().reason; };
    for (const char* text : {"", "[]", R"({"version":1})", R"({"version":1,"delay":-5,"tones":[]})",
                             R"({"version":1,"tones":[[0,1,0,0,0]]})", R"({"version":1,"tones":[[5,1,900,900,0]]})",
                             R"({"version":1,"tones":[[0,1e300,900,900,0]]})", R"({"version":1,"tones":[["a"]]})"})
        EXPECT_NE(reason(text).find("damaged"), std::string::npos) << text;
    EXPECT_NE(reason(R"({"version":2})").find("newer"), std::string::npos);
}

/// Prints the table in docs/sound.md.
TEST(SlowOwnSound, RealSingersOverADroneOnTheirLongestNote) {
    const char* corpus = std::getenv("CANTOSCOPE_CORPUS");
    if (corpus == nullptr || !std::filesystem::exists(Path(corpus) / "vibrato")) GTEST_SKIP() << "no corpus";
    const std::array<Decibels, 5> leads{80, 30, 20, 10, 0};
    std::array<std::array<double, 4>, leads.size()> counts{};
    std::vector<Path> files;
    for (const auto& file : std::filesystem::directory_iterator(Path(corpus) / "vibrato")) {
        if (file.path().filename().string().find("_straight_") != std::string::npos) files.push_back(file.path());
    }
    std::sort(files.begin(), files.end());
    uint32_t seed = 0;
    for (const Path& file : files) {
        std::vector<float> voice = readAudio(file);
        const float gain = decibelsToGain(-26 - powerToDecibels(meanPower(voice)));
        for (float& sample : voice) sample *= gain;
        voice.insert(voice.begin(), 3 * analysisRate / 2, 0);
        const Analysis alone = analyzeSamples(voice, analysisRate);
        const auto shorter = [](const Note& a, const Note& b) { return a.end - a.start < b.end - b.start; };
        const Hertz pitch = std::max_element(alone.notes.begin(), alone.notes.end(), shorter)->pitch;
        const std::vector<TimedSound> drone{{TimedSound::Kind::Tone, 0, 99, pitch, pitch}};
        for (size_t row = 0; row < leads.size(); ++row) {
            auto heard =
                Loudspeaker{.level = -29 - leads[row], .ring = 0.5, .seed = ++seed}.play(drone, alone.duration);
            Loudspeaker::mix(heard, voice, 0, 1);
            const Analysis masked = heardWithout(drone, heard);
            auto& [sung, kept, bent, invented] = counts[row];
            for (size_t i = 0; i < std::min(masked.frames.size(), alone.frames.size()); ++i) {
                const Frame& truth = alone.frames[i];
                const Frame& read = masked.frames[i];
                sung += truth.steady;
                kept += truth.steady && read.voiced();
                bent += truth.steady && read.voiced() && std::abs(centsBetween(truth.f0, read.f0)) > 10;
                invented += read.voiced() && truth.level < -26 - leads[row] - 10 && truth.level < -60;
            }
        }
    }
    for (size_t row = 0; row < leads.size(); ++row) {
        const auto [sung, kept, bent, invented] = counts[row];
        std::printf("%zu takes, voice %2.0f dB over the drone: %.1f%% read, %.1f%% of those over 10 cents out\n",
                    files.size(), leads[row], 100 * kept / sung, 100 * bent / std::max(kept, 1.0));
        EXPECT_EQ(invented, 0) << leads[row];
        EXPECT_LT(bent / sung, 0.05) << leads[row];
    }
    EXPECT_GT(counts[0][1] / counts[0][0], 0.97);
}

}  // namespace
}  // namespace cantoscope::ui
