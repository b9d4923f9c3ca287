#include "voice/notes/find_notes.h"

#include <gtest/gtest.h>

#include "support/voices.h"
#include "take/packet.h"
#include "voice/pitch/note_name.h"

namespace cantoscope {
namespace {

std::vector<Note> notesSung(const std::vector<SungNote>& notes) { return analyzeSung(notes, Pass::Refined).notes; }

std::vector<int> midiOf(const std::vector<Note>& notes) {
    std::vector<int> numbers(notes.size());
    std::transform(notes.begin(), notes.end(), numbers.begin(),
                   [](const Note& note) { return nearestNote(note.pitch).midi; });
    return numbers;
}

std::vector<SungNote> legato(const std::vector<int>& melody, Seconds length, SungVibrato vibrato = {}) {
    std::vector<SungNote> notes(melody.size());
    std::transform(melody.begin(), melody.end(), notes.begin(), [&](int midi) {
        return SungNote{.pitch = toHertz(midi), .length = length, .vibrato = vibrato, .unsteadiness = 5};
    });
    return notes;
}

TEST(Notes, HaveTheirTimePitchVowelAndRegister) {
    const auto notes = notesSung({{.length = 0.2},
                                  {.pitch = toHertz(55.3F), .length = 0.6, .tract = tractFor(Vowel::I)},
                                  {.length = 0.2},
                                  {.pitch = toHertz(69.8F), .length = 0.6, .source = headSource}});
    ASSERT_EQ(notes.size(), 2);
    EXPECT_NEAR(notes[0].start, 0.2, 0.03);
    EXPECT_NEAR(notes[0].end, 0.8, 0.03);
    EXPECT_NEAR(toSemitones(notes[0].pitch), 55.3, 0.01);
    EXPECT_NEAR(toSemitones(notes[1].pitch), 69.8, 0.01);
    EXPECT_EQ(notes[0].vowel, Vowel::I);
    EXPECT_LT(notes[0].registerScore, 0);
    EXPECT_GT(notes[1].registerScore, 0);
}

TEST(Notes, FollowALegatoMelodyAtAnyPace) {
    const std::vector melody{60, 62, 64, 65, 64, 67, 72, 71, 60};
    for (const Seconds length : {0.13, 0.2, 0.4}) {
        const auto notes = notesSung(legato(melody, length));
        ASSERT_EQ(midiOf(notes), melody) << length;
        for (size_t i = 0; i < notes.size(); ++i) EXPECT_NEAR(notes[i].start, length * i, 0.06) << length;
    }
}

TEST(Notes, SlowlyStepThroughAVibratoWiderThanTheirIntervals) {
    const std::vector melody{57, 59, 60, 59, 64};
    for (const SungVibrato vibrato : {SungVibrato{4.5F, 60}, {5.5F, 100}, {6.5F, 150}, {7, 80, 0.3}}) {
        EXPECT_EQ(midiOf(notesSung(legato(melody, 0.9, vibrato))), melody) << vibrato.rate;
    }
}

TEST(Notes, KeepTheirScoopAndTheirFall) {
    for (const Semitones depth : {1.0F, 2.0F, 4.0F}) {
        for (const Seconds glide : {0.1, 0.25}) {
            const auto notes = notesSung({{.pitch = toHertz(62 - depth), .length = 0.03},
                                          {.pitch = toHertz(62), .length = 0.7, .glide = glide},
                                          {.pitch = toHertz(62 - depth), .length = 0.12, .glide = 0.12}});
            ASSERT_EQ(notes.size(), 1) << depth << ' ' << glide;
            EXPECT_LT(notes[0].start, 0.03);
            EXPECT_NEAR(toSemitones(notes[0].pitch), 62, 0.05);
        }
    }
}

TEST(Notes, KeepTheOvershootOfALeap) {
    const auto notes = notesSung({{.pitch = toHertz(57), .length = 0.4},
                                  {.pitch = toHertz(65.3F), .length = 0.13, .glide = 0.08},
                                  {.pitch = toHertz(64), .length = 0.5, .glide = 0.08}});
    EXPECT_EQ(midiOf(notes), std::vector({57, 64}));
}

TEST(Notes, OnOnePitchAreSplitByADipInLevel) {
    for (const Cents extent : {0.0F, 60.0F}) {
        const SungNote held{.pitch = 220, .length = 0.5, .vibrato = {6, extent}, .glide = 0.04};
        const SungNote consonant{.pitch = 220, .length = 0.06, .level = -32, .glide = 0.03};
        const auto notes = notesSung({held, consonant, held, consonant, held});
        ASSERT_EQ(midiOf(notes), std::vector({57, 57, 57})) << extent;
        EXPECT_NEAR(notes[1].start, 0.55, 0.05);
    }
}

TEST(Notes, AreNotFoundAlongASiren) {
    const auto notes = notesSung({{.pitch = 220, .length = 0.4}, {.pitch = 440, .length = 2.4, .glide = 2}});
    EXPECT_EQ(midiOf(notes), std::vector({57, 69}));
}

TEST(Notes, OutlastSlipsOfThePitchTracker) {
    std::vector<Frame> frames(150, {.f0 = 220, .level = -20});
    std::fill_n(frames.begin() + 30, 6, Frame{.level = -20});
    std::fill_n(frames.begin() + 70, 15, Frame{.f0 = 110});
    EXPECT_EQ(midiOf(findNotes(frames, false)), std::vector({57}));
    std::fill_n(frames.begin() + 30, 6, Frame{.level = -40});
    EXPECT_EQ(midiOf(findNotes(frames, false)), std::vector({57, 57}));
    EXPECT_TRUE(findNotes({}, false).empty());
    EXPECT_TRUE(findNotes(std::span(frames).first(3), false).empty());
}

TEST(Notes, OfAGrowingTakeAreThoseOfTheWhole) {
    auto song = legato({60, 62, 64, 62, 60}, 0.5, {6, 50});
    song[2] = {.length = 0.1};
    auto frames = analyzeSung(song).frames;
    frames[20].f0 = frames[21].f0 = 0;
    Analysis growing;
    for (const Frame& frame : frames) {
        growing.frames.push_back(frame);
        updateNotes(growing, growing.frames.size() - 1);
        const auto whole = findNotes(growing.frames, false);
        ASSERT_EQ(growing.notes.size(), whole.size());
        for (size_t i = 0; i < whole.size(); ++i) {
            ASSERT_EQ(growing.notes[i].start, whole[i].start);
            ASSERT_EQ(growing.notes[i].pitch, whole[i].pitch);
        }
    }
    EXPECT_EQ(growing.notes.size(), 4);
}

TEST(Notes, SlowlyFillTwoHoursWithoutABreath) {
    std::vector<Frame> frames(size_t{2} * 3600 * framesPerSecond);
    for (size_t i = 0; i < frames.size(); ++i) {
        const auto swing = static_cast<float>(0.5 * std::sin(2 * pi * 5.5 * frameTime(i)));
        frames[i].f0 = toHertz((i / framesPerSecond % 2 == 0 ? 60.0F : 64.0F) + swing);
    }
    EXPECT_EQ(findNotes(frames, false).size(), 7200);
}

TEST(Notes, TravelInPackets) {
    Take take;
    ASSERT_TRUE(applyPacket(packAnalysis({.notes = {{.pitch = 220, .vibrato = Vibrato{.rate = 6}}, {}}}), take));
    ASSERT_EQ(take.analysis.notes.size(), 2);
    EXPECT_EQ(take.analysis.notes[0].vibrato.value_or(Vibrato{}).rate, 6);
    EXPECT_FALSE(take.analysis.notes[1].vibrato);
}

}  // namespace
}  // namespace cantoscope
