#include "ui/comparison/teaching.h"

namespace cantoscope::ui {
namespace {

std::map<std::string, std::string> attemptAtFifth(int shift, int pace, Seconds offset) {
    return {{attemptAnnotation, *formatAttempt({{fifthExercise(), std::nullopt, shift, pace}, offset})}};
}

TEST(Aligning, FirstNotesStartTogetherAndOnlyOctavesAreClosed) {
    const auto over = [](Semitones root) {
        return alignByFirstNote(risingFifth(1, 60).notes, risingFifth(2.5, root).notes);
    };
    EXPECT_NEAR(over(60).offset, -1.5, 0.011);
    EXPECT_EQ(over(48).semitones, 12);
    EXPECT_EQ(over(83).semitones, -24);
    EXPECT_EQ(over(59).semitones, 0) << "singing flat must stay visible";
    EXPECT_EQ(over(53).semitones, 0);
    EXPECT_EQ(alignmentText(alignByFirstNote({}, risingFifth(1, 60).notes)), "");
}

TEST(Aligning, ACoughIsNotTheFirstNote) {
    const std::vector<Note> clean{{1, 2, 220}};
    const std::vector<Note> coughed{{0.2, 0.3, 200}, {1.5, 2.5, 220}};
    EXPECT_DOUBLE_EQ(alignByFirstNote(clean, coughed).offset, -0.5);
}

TEST(Aligning, AModelFallsOnTheAttemptsKeyTempoAndStartWhateverWasTrimmed) {
    const event::TakeDetails attempt{.annotations = attemptAtFifth(-10, 50, 5), .annotationShift = 1};
    const event::OtherTake model{.annotations = {{assignmentAnnotation, assignmentRecord(350, fifthExercise())}},
                                 .annotationShift = 3};
    const Alignment alignment = alignByExercise(attempt, model).value_or(Alignment{});
    EXPECT_DOUBLE_EQ(alignment.toShown(0.5), 4);
    EXPECT_DOUBLE_EQ(alignment.toShown(2.5), 8);
    EXPECT_DOUBLE_EQ(alignment.swapped().toShown(8), 2.5);
    EXPECT_EQ(alignment.swapped().semitones, 10);
    EXPECT_EQ(alignmentText(alignment), "10 semitones down, 3.00 s later, at 50% speed");
}

TEST(Aligning, TwoAttemptsMeetOnlyIfTheyAreAtOneExercise) {
    const event::TakeDetails shown{.annotations = attemptAtFifth(2, 100, 4)};
    const auto same = alignByExercise(shown, {.annotations = attemptAtFifth(-10, 100, 4.25)});
    EXPECT_EQ(alignmentText(same.value_or(Alignment{})), "1 octave up, 0.25 s earlier");

    const auto scale = formatAttempt({Plan::builtIn(practice::ExerciseKind::MajorScale), 4});
    EXPECT_FALSE(alignByExercise(shown, {.annotations = {{attemptAnnotation, *scale}}}));
    EXPECT_FALSE(alignByExercise(shown, {.annotations = {{attemptAnnotation, "{"}}}));
    EXPECT_FALSE(alignByExercise(shown, {}));
}

}  // namespace
}  // namespace cantoscope::ui
