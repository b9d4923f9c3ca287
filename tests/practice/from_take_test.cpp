#include "practice/from_take.h"

#include "practice/attempts.h"
#include "practice/exercise_text.h"

namespace cantoscope::practice {
namespace {

std::vector<Semitones> targetPitches(const Exercise& exercise) {
    std::vector<Semitones> pitches;
    for (const TargetNote& note : exercise.notes) pitches.push_back(note.pitch);
    return pitches;
}

TEST(ExerciseFromTake, TheTeacherMeetsTheirOwnExercise) {
    const auto made = exerciseFromTake(goodArpeggio(), {0, 100}, concertA);
    ASSERT_TRUE(made);
    EXPECT_EQ(targetPitches(made->exercise), targetPitches(quickArpeggio()));
    EXPECT_NEAR(made->start, leadIn, 0.05);
    EXPECT_NEAR(made->exercise.contour.pitches.at(44), 72, 0.1);
    const auto shared = parseExercise(*linkText(made->exercise));
    ASSERT_TRUE(shared);
    EXPECT_GE(Judged(*shared, goodArpeggio(), {.start = made->start}).score.overall.score, 98);
}

TEST(ExerciseFromTake, TakesOnlyTheChosenPart) {
    const auto made = exerciseFromTake(goodArpeggio(), {1.55, 3}, concertA);
    EXPECT_EQ(targetPitches(made->exercise), (std::vector<Semitones>{67, 72, 67}));
    EXPECT_EQ(made->exercise.notes[0].start, 0);
    EXPECT_NEAR(made->start, 1.55, 0.03);
}

TEST(ExerciseFromTake, ATuneBetweenTwoKeysKeepsItsIntervals) {
    const auto made = exerciseFromTake(goodArpeggio(), {0, 100}, toHertz(69.5F));
    const int key = rangeOf(made->exercise).lowest;
    EXPECT_EQ(targetPitches(transposed(made->exercise, 60 - key)), targetPitches(quickArpeggio()));
}

TEST(ExerciseFromTake, ANoteThatDriftsIsOneTargetAndOneSungAgainIsTwo) {
    Student teacher({.notes = {{0, 2, 55}, {2, 2.5, 60}, {2.5, 3, 60}, {3.2, 4.2, 60}}});
    teacher.detune(1, -40);
    teacher.detune(2, 40);
    const Analysis heard = analyzeSamples(teacher.singing().samples, analysisRate);
    ASSERT_EQ(heard.notes.size(), 4);
    EXPECT_EQ(targetPitches(exerciseFromTake(heard, {0, 100}, concertA)->exercise),
              (std::vector<Semitones>{55, 60, 60}));
}

TEST(ExerciseFromTake, KeepsSlidesRegistersAndVibrato) {
    const Student teacher({.notes = {{0, 1.2, 57, {}, RegisterGoal::Chest},
                                     {1.2, 2.2, 57, 64},
                                     {2.2, 3.6, 64, {}, RegisterGoal::Head, VibratoGoal::Vibrato}}});
    const std::vector<TargetNote> notes = exerciseFromTake(teacher.heard(), {0, 100}, concertA)->exercise.notes;
    ASSERT_EQ(notes.size(), 3);
    EXPECT_EQ(notes[0].registerGoal, RegisterGoal::Chest);
    EXPECT_EQ(notes[0].vibratoGoal, VibratoGoal::Straight);
    EXPECT_NEAR(notes[1].endPitch.value_or(0) - notes[1].pitch, 7, 2);
    EXPECT_EQ(notes[2].registerGoal, RegisterGoal::Head);
    EXPECT_EQ(notes[2].vibratoGoal, VibratoGoal::Vibrato);
}

TEST(ExerciseFromTake, RefusesAPartWithoutSinging) {
    for (const TimeRange span : {TimeRange{0, 0.4}, {50, 60}, {3, 1}}) {
        EXPECT_EQ(exerciseFromTake(goodArpeggio(), span, concertA).failure().reason,
                  "there are no sung notes to make an exercise from");
    }
}

}  // namespace
}  // namespace cantoscope::practice
