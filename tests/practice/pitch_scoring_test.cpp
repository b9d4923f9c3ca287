#include "practice/attempts.h"

namespace cantoscope::practice {
namespace {

TEST(PitchScoring, GoodSingingGetsFullMarks) {
    const Judged attempt(quickArpeggio(), goodArpeggio());
    ASSERT_EQ(attempt.score.notes.size(), 7);
    for (size_t i = 0; i < 7; ++i) {
        const NoteScore& note = attempt.score.notes[i];
        EXPECT_NEAR(note.cents, 0, 4);
        EXPECT_NEAR(note.sung.low, leadIn + 0.5 * i, 0.06);
        EXPECT_EQ(note.vibrato.doubt, Doubt::NotAsked);
    }
    EXPECT_EQ(attempt.score.overall.score, 100);
    EXPECT_LT(attempt.score.meanDistance, 3);
    EXPECT_EQ(attempt.words, "Every note was in tune and steady.");
}

TEST(PitchScoring, AFlatTopNoteIsNamedWithItsCents) {
    Student student(quickArpeggio());
    for (SungNote& note : student.notes) note.unsteadiness = 0;
    student.detune(3, -27);
    const Judged attempt(student);
    EXPECT_NEAR(attempt.score.notes[3].cents, -27, 0.5);
    EXPECT_LT(attempt.score.notes[3].pitch.score, goodScore);
    EXPECT_EQ(attempt.words, "Flat by 27 cents on the top note. 6 of the 7 notes were in tune.");
}

TEST(PitchScoring, TheWordsSayWhichWayAndWhere) {
    const auto wordsWithTargetsMoved = [](std::initializer_list<size_t> notes, Semitones by) {
        Exercise exercise = quickArpeggio();
        for (const size_t note : notes) exercise.notes[note].pitch += by;
        return Judged(exercise, goodArpeggio()).words;
    };
    EXPECT_PRED2(mentions, wordsWithTargetsMoved({0}, -0.4F), "Sharp by ");
    EXPECT_PRED2(mentions, wordsWithTargetsMoved({6}, 0.4F), " cents on the last note");
    EXPECT_PRED2(mentions, wordsWithTargetsMoved({0, 1, 2, 3, 4, 5, 6}, 0.4F), "Flat by about ");
    EXPECT_PRED2(mentions, wordsWithTargetsMoved({3}, 2), "The top note was a wrong note: C5 instead of D5");
    EXPECT_PRED2(mentions, wordsWithTargetsMoved({1, 5}, -1), "2 wrong notes, starting with E4 instead of D#4");
    EXPECT_PRED2(mentions, wordsWithTargetsMoved({0, 1, 2, 3, 4, 5, 6}, 3), "whole exercise 3 semitones too low");
}

TEST(PitchScoring, CentsCountFromTheSingersReference) {
    const Judged attempt(quickArpeggio(), goodArpeggio(), {.start = leadIn, .a4 = 432});
    EXPECT_NEAR(attempt.score.notes[6].cents, centsBetween(432, 440), 3);
}

TEST(PitchScoring, AnotherOctaveIsScoredThereAndSaid) {
    const Judged attempt(transposed(quickArpeggio(), 12), goodArpeggio());
    EXPECT_EQ(attempt.score.octaves, -1);
    EXPECT_EQ(attempt.score.overall.score, 100);
    EXPECT_PRED2(mentions, attempt.words, "sang an octave lower");

    const Judged fifth(transposed(quickArpeggio(), 7), goodArpeggio());
    EXPECT_EQ(fifth.score.octaves, 0);
    EXPECT_EQ(fifth.score.overall.score, 0);
}

TEST(PitchScoring, BeingLateOrEarlyIsNotTakenForWrongNotes) {
    for (const Seconds lateness : {-0.6, 0.25, 0.8}) {
        const Judged attempt(quickArpeggio(), goodArpeggio(), {.start = leadIn - lateness});
        EXPECT_NEAR(attempt.score.lateness, lateness, 0.06);
        EXPECT_EQ(attempt.score.overall.score, 100);
        EXPECT_EQ(mentions(attempt.words, "well behind"), lateness > 0.5) << attempt.words;
        EXPECT_EQ(mentions(attempt.words, "well ahead"), lateness < -0.5) << attempt.words;
    }
    const Judged flatToo(quickArpeggio(), goodArpeggio(), {.start = leadIn - 0.8, .a4 = toHertz(69.4F)});
    EXPECT_TRUE(mentions(flatToo.words, "cents") && mentions(flatToo.words, "well behind")) << flatToo.words;
}

TEST(PitchScoring, StayingOnOneNoteIsNoScale) {
    const Exercise scale = quickened(makeExercise(ExerciseKind::FiveNoteScale, 57), 2);
    const Judged attempt(scale, Student({.notes = {{0, scale.duration(), 57}}}).heard());
    EXPECT_NEAR(attempt.score.overall.score.value_or(0), 30, 2);
    EXPECT_PRED2(mentions, attempt.words, "7 wrong notes");
}

TEST(PitchScoring, AQuickNoteWellOffIsNeitherPraisedNorBlamed) {
    Student student({.notes = {{0, 0.5, 57}, {0.5, 0.68, 62}, {0.68, 1.2, 57}}});
    student.detune(1, -37);
    EXPECT_EQ(Judged(student).score.notes[1].pitch.doubt, Doubt::TooShort);
}

TEST(PitchScoring, AVibratoIsNeitherOutOfTuneNorUnsteady) {
    Student student(quickHeldNote());
    student.notes[0].vibrato = {5.2F, 110};
    const Judged attempt(student);
    EXPECT_NEAR(attempt.score.notes[0].cents, 0, 5);
    EXPECT_EQ(attempt.words, "The note was in tune and steady.");
}

TEST(PitchScoring, WaveringAndSinkingAreToldApart) {
    Student wavering(quickHeldNote());
    wavering.notes[0].vibrato = {1.5F, 45};
    const Judged wavered(wavering);
    EXPECT_LT(wavered.score.notes[0].steadiness.score.value_or(100), fairScore);
    EXPECT_PRED2(mentions, wavered.words, "The note wavered by about ");

    Student sinking(quickHeldNote());
    sinking.detune(0, 40);
    sinking.notes[0].slide = -80;
    const Judged sank(sinking);
    EXPECT_NEAR(sank.score.notes[0].drift, -65, 10);
    EXPECT_PRED2(mentions, sank.words, "The note sank by ");
    EXPECT_PRED2(mentions, sank.words, "in tune on average");
}

TEST(PitchScoring, ASirenMustFollowItsLine) {
    Student student(quickened(makeExercise(ExerciseKind::Siren, 48), 2));
    const Judged followed(student);
    EXPECT_GE(followed.score.overall.score, 95);
    EXPECT_PRED2(mentions, followed.words, "You followed the line closely");

    student.notes[1].slide = 700;
    student.detune(2, -500);
    student.notes[2].slide = -700;
    const Judged halfway(student);
    EXPECT_LT(halfway.score.overall.score.value_or(100), 65);
    EXPECT_PRED2(mentions, halfway.words, "The slide up to C4 reached only G3");
}

}  // namespace
}  // namespace cantoscope::practice
