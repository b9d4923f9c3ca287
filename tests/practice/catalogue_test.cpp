#include "practice/catalogue.h"

#include <gtest/gtest.h>

#include "practice/keys.h"

namespace cantoscope::practice {
namespace {

TEST(Catalogue, StoredIdsKeepTheirMeaning) {
    const std::vector<std::pair<std::string, std::vector<Semitones>>> tunes{
        {"held-note", {0}},
        {"five-note-scale", {0, 2, 4, 5, 7, 5, 4, 2, 0}},
        {"minor-five-note-scale", {0, 2, 3, 5, 7, 5, 3, 2, 0}},
        {"major-scale", {0, 2, 4, 5, 7, 9, 11, 12, 11, 9, 7, 5, 4, 2, 0}},
        {"minor-scale", {0, 2, 3, 5, 7, 8, 10, 12, 10, 8, 7, 5, 3, 2, 0}},
        {"arpeggio", {0, 4, 7, 12, 7, 4, 0}},
        {"minor-arpeggio", {0, 3, 7, 12, 7, 3, 0}},
        {"siren", {0, 0, 12, 0}},
        {"chest-then-head", {0, 0}},
        {"passaggio", {0, 2, 4, 5, 7, 9, 7, 5, 4, 2, 0}},
        {"into-vibrato", {0, 0}},
        {"five-vowels", {0, 0, 0, 0, 0}}};
    ASSERT_EQ(tunes.size(), catalogue().size());
    for (const auto& [id, steps] : tunes) {
        const ExerciseKind kind = kindWithId(id).value();
        EXPECT_EQ(entryOf(kind).id, id);
        std::vector<Semitones> written;
        for (const TargetNote& note : makeExercise(kind, 50).notes) written.push_back(note.pitch - 50);
        EXPECT_EQ(written, steps) << id;
        EXPECT_EQ(transposed(makeExercise(kind, 50), 5), makeExercise(kind, 55)) << id;
    }
    EXPECT_FALSE(kindWithId("yodel"));
}

TEST(ExerciseKeys, EveryKeyStaysWithinTheSingersRange) {
    for (const NoteRange range : {NoteRange{40, 67}, {48, 72}, {53, 77}, {60, 84}, defaultRange}) {
        for (const CatalogueEntry& entry : catalogue()) {
            const auto keys = keysFor(entry.kind, {range});
            ASSERT_TRUE(keys) << entry.id << " from " << range.lowest;
            for (const int step : {-100, 0, 100}) {
                EXPECT_TRUE(range.contains(rangeOf(makeExercise(entry.kind, keys->step(keys->first, step)))));
            }
        }
    }
}

TEST(ExerciseKeys, StepBySemitonesAndStopAtTheEnds) {
    const Keys keys = *keysFor(ExerciseKind::FiveNoteScale, {NoteRange{48, 67}});
    EXPECT_EQ(keys.step(52, 1), 53);
    EXPECT_EQ(keys.step(60, 1), 60);
    EXPECT_EQ(keys.step(48, -1), 48);
}

TEST(ExerciseKeys, ACrossingLiesRoundThePassaggio) {
    const Keys keys = *keysFor(ExerciseKind::Passaggio, {NoteRange{48, 84}, 69});
    EXPECT_EQ(rangeOf(makeExercise(ExerciseKind::Passaggio, keys.lowest)).highest, 71);
    EXPECT_EQ(keys.highest, 67);
    EXPECT_EQ(keysFor(ExerciseKind::ChestThenHead, {NoteRange{48, 84}, 69})->first, 69);
}

TEST(ExerciseKeys, VowelsStayWhereTheyCanBeToldApart) {
    EXPECT_EQ(keysFor(ExerciseKind::FiveVowels, {NoteRange{60, 84}})->highest, highestVowelNote);
}

TEST(ExerciseKeys, SayWhyThereIsNone) {
    EXPECT_EQ(keysFor(ExerciseKind::MajorScale, {NoteRange{55, 64}}).failure().reason,
              "this exercise spans 12 semitones, and your range 9");
    EXPECT_EQ(keysFor(ExerciseKind::Passaggio, {NoteRange{40, 57}, 64}).failure().reason,
              "your range does not reach far enough to both sides of your passaggio");
}

TEST(FitToRange, PrefersAnOctaveToAnotherKey) {
    const Exercise scale = makeExercise(ExerciseKind::FiveNoteScale, 62);
    EXPECT_EQ(fitToRange(scale, {48, 72}).semitones, 0);
    EXPECT_EQ(fitToRange(scale, {45, 68}).semitones, -12);
    EXPECT_EQ(fitToRange(scale, {55, 67}).semitones, -2);
    const RangeFit tooWide = fitToRange(scale, {53, 58});
    EXPECT_FALSE(tooWide.fits);
    EXPECT_EQ(tooWide.semitones, -10);
}

}  // namespace
}  // namespace cantoscope::practice
