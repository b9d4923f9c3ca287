// What outlasts a visit: a take's attempt, and the keys and options that were chosen.
#include <nlohmann/json.hpp>

#include "cli/files.h"
#include "ui/room/practice_room.h"

namespace cantoscope::ui {
namespace {

std::string roomFixture(const char* name) { return readFile(Path(CANTOSCOPE_FIXTURES) / name); }

/// As tests/fixtures/attempt-v1.json has it.
Attempt slowArpeggioInA() {
    return {
        {Plan::builtIn(practice::ExerciseKind::Arpeggio).written, practice::ExerciseKind::Arpeggio, -3, 80}, 5.5, 440};
}

TEST(StoredAttempt, VersionOneOpens) {
    const auto attempt = parseAttempt(roomFixture("attempt-v1.json"));
    ASSERT_TRUE(attempt);
    EXPECT_EQ(attempt->plan.title(), "Major arpeggio in A3");
    EXPECT_EQ(attempt->plan.sung().notes, slowArpeggioInA().plan.sung().notes);
    EXPECT_EQ(attempt->offset, 5.5);
}

TEST(StoredAttempt, EveryBuiltInExerciseComesBackAsItWas) {
    for (const practice::CatalogueEntry& entry : practice::catalogue()) {
        const Attempt attempt{Plan::builtIn(entry.kind), 4.8, 415};
        const auto read = parseAttempt(*formatAttempt(attempt));
        ASSERT_TRUE(read) << entry.id;
        EXPECT_EQ(read->plan, attempt.plan) << entry.id;
        EXPECT_EQ(read->a4, 415);
    }
}

TEST(StoredAttempt, NamesWhatIsWrong) {
    const auto faultWith = [](const char* field, const nlohmann::json& value) {
        auto record = nlohmann::json::parse(*formatAttempt(slowArpeggioInA()));
        record[field] = value;
        const auto read = parseAttempt(record.dump());
        return read ? "" : read.failure().reason;
    };
    EXPECT_EQ(faultWith("version", 2), "it was made by a newer Cantoscope, so update the app");
    EXPECT_EQ(faultWith("shift", 1e30), "its key is missing or out of range");
    EXPECT_EQ(faultWith("shift", 40), "its key is missing or out of range");
    EXPECT_EQ(faultWith("pace", 0), "its tempo is missing or out of range");
    EXPECT_EQ(faultWith("offset", "soon"), "its start is missing or out of range");
    EXPECT_EQ(faultWith("a4", nullptr), "its A4 reference is missing or out of range");
    EXPECT_NE(faultWith("exercise", "1.AA"), "");
    EXPECT_EQ(faultWith("builtIn", "from-a-later-version"), "");
}

TEST(AttemptOutcome, LeavesOutTheAppsOwnSound) {
    const Attempt attempt = slowArpeggioInA();
    const Analysis analysis = analysisOfSinging(attempt.plan.sung(), attempt.offset, 14);
    EXPECT_EQ(outcomeOf(attempt, analysis, {}).score.overall.score, 100);
    const std::array ownSound{TimeRange{0, 14}};
    EXPECT_EQ(outcomeOf(attempt, analysis, ownSound).score.overall.doubt, practice::Doubt::Masked);
}

TEST(AttemptOutcome, KeepsTheReferenceThatItWasSungTo) {
    Attempt attempt = slowArpeggioInA();
    const Analysis atConcertPitch = analysisOfSinging(attempt.plan.sung(), attempt.offset, 14);
    attempt.a4 = 432;
    EXPECT_NEAR(outcomeOf(attempt, atConcertPitch, {}).score.notes.at(0).cents, 31.8, 1);
}

TEST_F(PracticeRoom, AReopenedAttemptShowsTheSameScores) {
    openExercise("Major arpeggio");
    press("Tempo: faster");
    practice::Exercise sung = room().targets();
    sung.notes[1].pitch -= 1;
    press("Start exercise");
    singAttempt(sung);
    const std::string verdict = textOf("How it went");
    EXPECT_TRUE(says("How it went", "A#3 instead of B3")) << verdict;

    load(2);
    handle(event::TakeDetails{});
    EXPECT_FALSE(room().active());
    reopen(heard, storedAttempt().text);
    EXPECT_EQ(textOf("How it went"), verdict);
    EXPECT_EQ(textOf("Tempo"), "88 bpm");

    press("Key: higher");
    EXPECT_EQ(textOf("Score"), "absent") << "the scores belong to another key";
    press("Key: lower");
    EXPECT_EQ(textOf("How it went"), verdict);
}

TEST_F(PracticeRoom, ATrimmedAttemptIsScoredOnWhatIsLeft) {
    const Attempt attempt = slowArpeggioInA();
    const Seconds trimmed = attempt.offset + attempt.plan.sung().notes[2].start;
    reopen(analysisOfSinging(attempt.plan.sung(), attempt.offset - trimmed, 7), *formatAttempt(attempt), trimmed);
    EXPECT_TRUE(says("How it went", "Only 5 of the 7 notes are in this take. Every note was in tune"));
    EXPECT_TRUE(control(nameFrom("Note 2")).disabled);

    reopen(chestThenHead(2), *formatAttempt(attempt), 60);
    EXPECT_EQ(textOf("How it went"), "This take holds too little of the exercise to be scored.");
}

TEST_F(PracticeRoom, ADamagedAttemptLeavesTheTakePlayable) {
    reopen(chestThenHead(2), "{");
    EXPECT_EQ(textOf("Exercise message"), "The exercise of this take cannot be shown: its record is damaged.");
    EXPECT_FALSE(control("Play").disabled);
}

TEST_F(PracticeRoom, RemembersAChosenKeyButNotOneThatItSteppedTo) {
    handle(event::Restored{{{Shelf::Settings, "practiceRoom", roomFixture("practice-room-v1.json")}}});
    openExercise("Five-note scale");
    EXPECT_EQ(textOf("Key"), "D3");
    EXPECT_EQ(textOf("Tempo"), "64 bpm");
    EXPECT_EQ(control("Hear it all first").checked, true);

    press("Key: higher");
    EXPECT_NE(sent<command::Store>().back().value.value_or("").find(R"("shift":-9)"), std::string::npos);
    press("Start exercise");
    singTargets();
    press("Next key");
    singTargets();
    EXPECT_EQ(textOf("Key"), "E3");
    openExercise("Five-note scale");
    EXPECT_EQ(textOf("Key"), "D#3");
}

TEST_F(PracticeRoom, KeepsAKeyForEachStudent) {
    const auto keyOf = [this](const std::string& student) {
        handle(ProgressEvent{event::LessonChanged{student}});
        openExercise("Five-note scale");
        return textOf("Key");
    };
    const std::string usual = keyOf("Åsa");
    press("Key: higher");
    const std::string chosen = textOf("Key");
    EXPECT_NE(chosen, usual);
    EXPECT_NE(sent<command::Store>().back().value.value_or("").find(":Åsa\":"), std::string::npos);
    EXPECT_EQ(keyOf("Bo"), usual);
    EXPECT_EQ(keyOf(""), usual);
    EXPECT_EQ(keyOf("Åsa"), chosen);
}

TEST_F(PracticeRoom, LeavesTheChoicesOfANewerVersionAlone) {
    handle(event::Restored{{{Shelf::Settings, "practiceRoom", R"({"version":2})"}}});
    EXPECT_NE(app.scene().storage.notice().find("newer Cantoscope"), std::string::npos);
    openExercise("Held note");
    press("Key: higher");
    for (const command::Store& store : sent<command::Store>()) EXPECT_NE(store.key, "practiceRoom");
}

}  // namespace
}  // namespace cantoscope::ui
