#include "practice/attempts.h"

namespace cantoscope::practice {
namespace {

TEST(GoalScoring, ChestThenHead) {
    Student student(quickened(makeExercise(ExerciseKind::ChestThenHead, 64), 2));
    const Judged right(student);
    EXPECT_EQ(right.score.notes[0].heardRegister, RegisterReading::Chest);
    EXPECT_EQ(right.score.notes[1].heardRegister, RegisterReading::Head);
    EXPECT_PRED2(mentions, right.words, "he register sounded right");

    student.notes[1].source = chestSource;
    const Judged wrong(student);
    EXPECT_EQ(wrong.score.notes[0].voiceRegister.score, 100);
    EXPECT_EQ(wrong.score.notes[1].voiceRegister.score, 0);
    EXPECT_LT(wrong.score.overall.score, goodScore);
    EXPECT_PRED2(mentions, wrong.words, "The second note sounded like chest voice, not head");
}

TEST(GoalScoring, AnUndecidedRegisterCostsNothingAndIsSaid) {
    const Student student(quickened(makeExercise(ExerciseKind::ChestThenHead, 64), 2));
    Analysis analysis = student.heard();
    // Too near the line to call at all, and then leaning to chest, but not far enough to tell anyone off.
    for (const float reading : {0.1F, -0.5F}) {
        for (Frame& frame : std::span(analysis.frames).subspan(180)) frame.registerScore = reading;
        const Judged attempt(student.exercise, analysis);
        EXPECT_EQ(attempt.score.notes[1].voiceRegister.doubt, Doubt::RegisterUndecided);
        EXPECT_EQ(attempt.score.overall.score, 100);
        EXPECT_PRED2(mentions, attempt.words, "unsure of the register on the second note");
    }
}

TEST(GoalScoring, SaysWhereTheVoiceChangedRegister) {
    Student student(quickened(makeExercise(ExerciseKind::Passaggio, 59), 1.5));
    for (size_t note = 3; note <= 7; ++note) student.notes[note].source = headSource;
    student.detune(5, -30);
    const Judged attempt(student);
    ASSERT_EQ(attempt.score.registerChanges.size(), 2);
    EXPECT_PRED2(mentions, attempt.words, "cents on the top note; you changed to head at E4 and back to chest at D#4.");
}

TEST(GoalScoring, AChangeWhereTheModelIsUntriedMustBeOverwhelming) {
    const auto changesOn = [](Semitones pitch, float size) {
        Analysis analysis;
        for (const float reading : {-size, size}) {
            const Frame frame{.f0 = toHertz(pitch), .periodicity = 1, .level = -20, .registerScore = reading};
            analysis.frames.insert(analysis.frames.end(), 100, frame);
        }
        return scoreAttempt({.notes = {{0, 2, pitch}}}, analysis, {}).registerChanges.size();
    };
    EXPECT_EQ(changesOn(64, 0.6F), 1);
    EXPECT_EQ(changesOn(52, 0.6F), 0);
    EXPECT_EQ(changesOn(52, 0.9F), 1);
}

TEST(GoalScoring, StraightToneIntoVibrato) {
    Student student(quickened(makeExercise(ExerciseKind::IntoVibrato, 57), 1.5));
    const Judged right(student);
    EXPECT_GE(right.score.overall.score, 95);
    EXPECT_NEAR(right.score.notes[1].vibratoRate, 5.5, 0.1);
    EXPECT_NEAR(right.score.notes[1].vibratoExtent, 60, 6);
    EXPECT_PRED2(mentions, right.words, "vibrato came where it should, at 5.5 Hz");

    student.notes[0].vibrato = student.notes[1].vibrato;
    EXPECT_PRED2(mentions, Judged(student).words, "The first note should be straight, but had a vibrato of ");

    student.notes[0].vibrato = student.notes[1].vibrato = {};
    const Judged straight(student);
    EXPECT_EQ(straight.score.notes[1].vibrato.score, 0);
    EXPECT_LT(straight.score.overall.score, goodScore);
    EXPECT_PRED2(mentions, straight.words, "No vibrato was heard on the second note");
}

TEST(GoalScoring, FiveVowels) {
    Student student(quickened(makeExercise(ExerciseKind::FiveVowels, 55), 2));
    const Judged right(student);
    for (size_t i = 0; i < 5; ++i) EXPECT_EQ(right.score.notes[i].heardVowel, student.exercise.notes[i].vowel);
    EXPECT_PRED2(mentions, right.words, "vowels were clear");

    student.notes[2].tract = tractFor(Vowel::A);
    const Judged wrong(student);
    EXPECT_EQ(wrong.score.notes[2].vowel.score, 0);
    EXPECT_PRED2(mentions, wrong.words, "The \"ee\" sounded more like \"ah\"");
}

TEST(GoalScoring, NoVowelIsJudgedOnAHighNote) {
    Exercise exercise = quickArpeggio();
    exercise.notes[3].vowel = Vowel::I;
    const Judged attempt(exercise, goodArpeggio());
    EXPECT_EQ(attempt.score.notes[3].vowel.doubt, Doubt::TooHigh);
    EXPECT_PRED2(mentions, attempt.words, "unsure of the vowel on the top note");
}

}  // namespace
}  // namespace cantoscope::practice
