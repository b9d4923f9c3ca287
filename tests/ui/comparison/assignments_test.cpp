#include "practice/exercise_text.h"
#include "take/archive/takes.h"
#include "ui/comparison/teaching.h"

namespace cantoscope::ui {
namespace {

class ReceivingAssignments : public Teaching {
protected:
    void openLink(const practice::Exercise& exercise) { tell(event::ExerciseLink{*practice::linkText(exercise)}); }
    const std::vector<AssignmentList::Entry>& listed() const {
        return app.scene().comparison.assignments.list.entries();
    }
    std::string titles() const {
        std::string joined;
        for (const auto& entry : listed()) joined += entry.stored.exercise.title + ";";
        return joined;
    }
    std::vector<StoredRecord> storedAssignments() const {
        std::vector<StoredRecord> records;
        for (const auto& [shelf, key, value] : sent<command::Store>()) {
            if (key.starts_with("assignment ") && value) records.push_back({shelf, key, *value});
        }
        return records;
    }
    static std::string textFixture(const char* name) { return readFile(Path(CANTOSCOPE_FIXTURES) / name); }
};

TEST_F(ReceivingAssignments, ALinkOpensItsExerciseAndIsKeptOnceNewestFirst) {
    for (const char* title : {"One", "Two", "One"}) openLink(fifthExercise(title));
    ASSERT_NE(app.scene().room.exercise(), nullptr);
    EXPECT_EQ(*app.scene().room.exercise(), fifthExercise("One"));
    EXPECT_EQ(titles(), "Two;One;");

    App nextVisit{{}, [](const Command&) {}};
    const auto records = storedAssignments();
    nextVisit.handle(event::Restored{{records.rbegin(), records.rend()}});
    const auto& restored = nextVisit.scene().comparison.assignments.list.entries();
    ASSERT_EQ(restored.size(), 2U);
    EXPECT_EQ(restored[0].stored.exercise, fifthExercise("Two"));
}

TEST_F(ReceivingAssignments, TheTeachersTakeAddsItsSoundAndItsFinerLineToTheLink) {
    openLink(fifthExercise());
    practice::Exercise fine = fifthExercise();
    fine.contour.pitches.assign(100, 60);
    loadFifth();
    showAnnotation(assignmentAnnotation, assignmentRecord(100, fine));
    EXPECT_EQ(lastAsked<command::ComparisonStep>(), command::ComparisonStep::KeepModel);
    tell(event::Models{{"unreadable", assignmentRecord(100, fine)}});
    openLink(fifthExercise());
    ASSERT_EQ(listed().size(), 1U);
    EXPECT_EQ(listed()[0].stored.exercise, fine);

    press("Hear the teacher");
    EXPECT_EQ(lastAsked<command::PlayPart>().annotation, assignmentRecord(100, fine));
    tell(event::Models{});
    EXPECT_EQ(control("Hear the teacher").name, "");
}

TEST_F(ReceivingAssignments, RemovingOneCanBeUndone) {
    for (const char* title : {"One", "Two", "Three"}) openLink(fifthExercise(title));
    press("View: Exercises");
    press("Remove Assignment 2: Two from C4");
    EXPECT_EQ(titles(), "Three;One;");
    EXPECT_EQ(sent<command::Store>().back().value, std::nullopt);
    tell(event::AssignmentBack{lastAsked<command::OfferUndo>().record});
    EXPECT_EQ(titles(), "Three;Two;One;");
    EXPECT_EQ(storedAssignments().back().key, storedAssignments()[1].key);
}

TEST_F(ReceivingAssignments, WhatCannotBeReadIsRefusedWithItsCause) {
    const std::string link = *practice::linkText(fifthExercise());
    const auto warned = [this](const char* cause) {
        return lastAsked<command::Warn>().sentence.find(cause) != std::string::npos;
    };
    tell(event::ExerciseLink{link.substr(0, link.size() - 5)});
    EXPECT_TRUE(warned("cut short"));
    loadFifth();
    showAnnotation(assignmentAnnotation, "2 0 " + link);
    EXPECT_TRUE(warned("update the app"));
    for (const char* start : {"1 -5 ", "1 99999999999 ", "1 ", "0 0 "}) {
        showAnnotation(assignmentAnnotation, start + link);
        EXPECT_TRUE(warned("it is damaged")) << start;
    }
    EXPECT_FALSE(control("Play").disabled);

    handle(event::Restored{{{Shelf::Settings, "assignment 1", "2 0 " + link}}});
    EXPECT_NE(app.scene().storage.notice().find("update the app"), std::string::npos);
    EXPECT_EQ(titles(), "");
    EXPECT_TRUE(storedAssignments().empty());
}

// The three fixtures are of one assignment. They have been sent to people and stored, and must open for ever.
TEST_F(ReceivingAssignments, Version1OfTheRecordTheLinkAndTheTakeAreOneAssignment) {
    const std::string record = textFixture("assignment-record-v1.txt");
    const size_t tab = record.find('\t');
    handle(event::Restored{{{Shelf::Settings, record.substr(0, tab), record.substr(tab + 1)}}});
    ASSERT_EQ(titles(), "Квинта;");
    const practice::Exercise stored = listed()[0].stored.exercise;
    EXPECT_EQ(stored.instructions, "Lightly.\nNo push.");
    ASSERT_EQ(stored.notes.size(), 2U);
    EXPECT_EQ(stored.notes[1].pitch, 67);

    const std::string link = textFixture("exercise-link-v1.txt");
    tell(event::ExerciseLink{link.substr(link.find(practice::exerciseFragment) + practice::exerciseFragment.size())});
    ASSERT_NE(app.scene().room.exercise(), nullptr);
    EXPECT_EQ(*app.scene().room.exercise(), stored);

    const archive::TakeDocument take = archive::decoded(archive::fixture("assignment-v1.cantoscope"));
    const Analysis sung = take.analysis.value_or(Analysis{});
    load(packAnalysis(sung));
    showAnnotation(assignmentAnnotation, take.details.annotations.at(assignmentAnnotation));
    EXPECT_EQ(textOf("Assignment"), "Квинта");
    const auto model = parseAssignment(take.details.annotations.at(assignmentAnnotation));
    EXPECT_NEAR(model->number / 100.0 - take.details.annotationShift, sung.notes.at(0).start, 0.03);
    EXPECT_EQ(titles(), "Квинта;");
}

}  // namespace
}  // namespace cantoscope::ui
