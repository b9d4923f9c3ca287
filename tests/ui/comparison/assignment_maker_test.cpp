#include "ui/comparison/teaching.h"

namespace cantoscope::ui {
namespace {

class MakingAssignments : public Teaching {
protected:
    MakingAssignments() { loadFifth(); }

    AssignmentText write(bool withGoals) {
        press("Make an assignment");
        tell(event::AssignmentWritten{"Квинта", "Легко", withGoals});
        const auto made = parseAssignment(lastAsked<command::MakeAssignment>().annotation);
        return made ? *made : AssignmentText{};
    }
};

TEST_F(MakingAssignments, NamesTheNotesCopiesTheSingingAndThenOffersToSend) {
    const AssignmentText made = write(true);
    const auto ask = lastAsked<command::AskAssignment>();
    EXPECT_EQ(ask.found, "Found 2 notes in the whole take, from 0:01.0 to 0:03.0: C4, G4.");
    EXPECT_TRUE(ask.goals.starts_with("chest voice on 1 note, head voice on 1 note")) << ask.goals;
    EXPECT_NEAR(made.number, 100, 2);
    ASSERT_EQ(made.exercise.notes.size(), 2U);
    EXPECT_EQ(made.exercise.notes[1].registerGoal, practice::RegisterGoal::Head);
    EXPECT_EQ(made.exercise.instructions, "Легко");
    const auto make = lastAsked<command::MakeAssignment>();
    EXPECT_NEAR(make.span.low, 0.5, 0.02);
    EXPECT_NEAR(make.span.high, 3.5, 0.02);

    EXPECT_TRUE(asked<command::SendExercise>().empty());
    loadFifth(0.5);
    showAnnotation(assignmentAnnotation, make.annotation);
    ASSERT_EQ(asked<command::SendExercise>().size(), 1U);
    EXPECT_TRUE(lastAsked<command::SendExercise>().withSound);
    EXPECT_EQ(textOf("Assignment"), "Квинта");
}

TEST_F(MakingAssignments, TakesOnlyTheSelectionAndCountsFromBeforeAnEarlierTrim) {
    handle(event::TakeDetails{.annotationShift = 7});
    handle(event::ShowSpan{{2, 3.2}});
    const AssignmentText made = write(false);
    ASSERT_EQ(made.exercise.notes.size(), 1U);
    EXPECT_EQ(made.exercise.notes[0].pitch, 67);
    EXPECT_EQ(made.exercise.notes[0].registerGoal, practice::RegisterGoal::Any);
    EXPECT_NEAR(made.number, 900, 2);
    EXPECT_EQ(lastAsked<command::MakeAssignment>().span, (TimeRange{2, 3.2}));
}

TEST_F(MakingAssignments, SaysWhySilenceWillNotDo) {
    handle(event::ShowSpan{{0, 0.8}});
    press("Make an assignment");
    EXPECT_NE(lastAsked<command::AskAssignment>().problem.find("no sung notes"), std::string::npos);
}

TEST_F(MakingAssignments, NeverPutsOneTakesNotesOnAnother) {
    press("Make an assignment");
    loadFifth(2, 50);
    tell(event::AssignmentWritten{"Late"});
    EXPECT_TRUE(asked<command::MakeAssignment>().empty());
}

}  // namespace
}  // namespace cantoscope::ui
