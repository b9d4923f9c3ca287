// What is not singing, or cannot be heard well, must not get a confident score.
#include "dsp/random.h"
#include "practice/attempts.h"

namespace cantoscope::practice {
namespace {

TEST(ScoringDoubts, SilenceGetsNoScore) {
    for (const Analysis& analysis : {Analysis{}, Analysis{.duration = 5, .frames = std::vector<Frame>(500)}}) {
        const Judged attempt(quickArpeggio(), analysis);
        EXPECT_EQ(attempt.score.overall.doubt, Doubt::NotSung);
        EXPECT_FALSE(isJudged(attempt.score.meanDistance));
        EXPECT_EQ(attempt.words, "Too little singing was heard to give a score.");
    }
}

TEST(ScoringDoubts, SomeNoiseIsHarmlessAndMuchGivesNoScore) {
    const auto judgedIn = [clean = Student(quickHeldNote()).singing().samples](Decibels noise) {
        std::vector<float> samples = clean;
        Random random(1);
        const float size = decibelsToGain(noise);
        for (float& sample : samples) sample += size * random.normal();
        return Judged(quickHeldNote(), analyzeSamples(samples, analysisRate, {}, Pass::Live));
    };
    EXPECT_EQ(judgedIn(-35).score.overall.score, 100);
    const Judged drowned = judgedIn(-8);
    EXPECT_EQ(drowned.score.overall.doubt, Doubt::Noisy);
    EXPECT_PRED2(mentions, drowned.words, "No clear voice was heard");
}

TEST(ScoringDoubts, TheAppsOwnSoundIsNotScored) {
    const Judged covered(quickArpeggio(), goodArpeggio(), {.start = leadIn, .ignored = {{0, 10}}});
    EXPECT_EQ(covered.score.overall.doubt, Doubt::Masked);
    EXPECT_PRED2(mentions, covered.words, "Try headphones");

    const Judged partly(quickArpeggio(), goodArpeggio(), {.start = leadIn, .ignored = {{2, 2.5}}});
    EXPECT_EQ(partly.score.notes[3].pitch.doubt, Doubt::Masked);
    EXPECT_EQ(partly.score.overall.score, 100);
    EXPECT_PRED2(mentions, partly.words, "unsure of the pitch on the top note");
}

TEST(ScoringDoubts, AReferenceToneIsNotTakenForAnEarlySinger) {
    const Exercise exercise{.notes = {{0, 1, 57}}};
    const Analysis toneOnly = Student(exercise).heard();
    EXPECT_TRUE(Judged(exercise, toneOnly, {.start = 1.5}).score.overall.score);
    EXPECT_FALSE(Judged(exercise, toneOnly, {.start = 1.5, .ignored = {{leadIn, 1.5}}}).score.overall.score);
}

TEST(ScoringDoubts, MetronomeClicksCostNothing) {
    AttemptSetting setting{.start = leadIn};
    for (const TargetNote& note : quickArpeggio().notes) {
        setting.ignored.push_back({leadIn + note.start, leadIn + note.start + 0.08});
    }
    EXPECT_EQ(Judged(quickArpeggio(), goodArpeggio(), setting).score.overall.score, 100);
}

TEST(ScoringDoubts, ANoteLeftOutOrLetGoCounts) {
    Analysis analysis = goodArpeggio();
    std::fill_n(analysis.frames.begin() + 200, 52, Frame{});
    const Judged skipped(quickArpeggio(), analysis);
    EXPECT_EQ(skipped.score.notes[3].pitch.doubt, Doubt::NotSung);
    EXPECT_EQ(skipped.score.overall.score, 88);
    EXPECT_PRED2(mentions, skipped.words, "The top note was not heard");

    const Judged letGo(quickHeldNote(), Student({.notes = {{0, 1, 57}}}).heard());
    EXPECT_LT(letGo.score.overall.score.value_or(100), goodScore);
    EXPECT_PRED2(mentions, letGo.words, "heard for only 50% of its length");
}

TEST(ScoringDoubts, AVoiceThatNeverSettlesGetsNoScore) {
    const Judged attempt(quickHeldNote(), Student({.notes = {{0, 2, 51, 63}}}).heard());
    EXPECT_EQ(attempt.score.overall.doubt, Doubt::Unsettled);
}

TEST(ScoringDoubts, AmongInstrumentsNoNoteIsCalledWrong) {
    Analysis analysis = goodArpeggio();
    analysis.accompanied = true;
    Exercise exercise = quickArpeggio();
    exercise.notes[3].pitch += 2;
    exercise.notes[0].registerGoal = RegisterGoal::Head;
    const Score score = Judged(exercise, analysis).score;
    EXPECT_EQ(score.notes[3].pitch.doubt, Doubt::Accompanied);
    EXPECT_EQ(score.notes[0].voiceRegister.doubt, Doubt::Accompanied);
}

TEST(ScoringDoubts, AnyTargetsGetWholeMarksAndAtMostTwoSentences) {
    Random random(7);
    for (int trial = 0; trial < 20; ++trial) {
        Exercise exercise = quickArpeggio();
        for (TargetNote& note : exercise.notes) {
            if (random.chance(0.3F)) note.end = note.start + random.logUniform(0.001F, 0.5F);
            if (random.chance(0.3F)) note.pitch += random.normal();
            if (random.chance(0.1F)) note.endPitch = random.uniform(21, 108);
            note.registerGoal = static_cast<RegisterGoal>(random.below(3));
            note.vibratoGoal = static_cast<VibratoGoal>(random.below(3));
            note.vowel = static_cast<Vowel>(random.below(vowelCount + 1));
        }
        const Seconds click = random.uniform(-1, 5);
        const Judged attempt(transposed(exercise, 12 * (trial % 2)), goodArpeggio(),
                             {.start = random.uniform(-1, 2), .ignored = {{click, click + 0.3}}});
        for (const NoteScore& note : attempt.score.notes) {
            for (const Mark& mark :
                 {note.pitch, note.steadiness, note.voiceRegister, note.vibrato, note.vowel, note.overall}) {
                EXPECT_EQ(mark.score.has_value(), mark.doubt == Doubt::None);
                EXPECT_EQ(describe(mark.doubt).empty(), mark.doubt == Doubt::None);
                EXPECT_EQ(mark.score.value_or(0), std::clamp(mark.score.value_or(0), 0, 100));
            }
        }
        EXPECT_EQ(attempt.words.find(". "), attempt.words.rfind(". ")) << attempt.words;
    }
}

}  // namespace
}  // namespace cantoscope::practice
