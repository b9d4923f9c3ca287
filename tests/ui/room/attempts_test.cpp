// From the count-in to the scores, and on to the next key.
#include "practice/exercise_text.h"
#include "ui/room/practice_room.h"

namespace cantoscope::ui {
namespace {

using command::Plain;

TEST_F(PracticeRoom, LeadsThroughAnAttemptAndStopsByItself) {
    handle(SoundEvent{event::Latency{0.25}});
    openExercise("Five-note scale");
    const practice::Exercise targets = room().targets();
    EXPECT_EQ(textOf("Targets"), "A3; B3; C#4; D4; E4; D4; C#4; B3; A3");
    EXPECT_EQ(textOf("How it went"), "");
    press("Start exercise");
    openMicrophone();
    // The tone and a breath take until 1.8 s, and four beats at 80 a minute 3 s more. Then comes the delay.
    const Seconds first = 4.8 + 0.25;
    EXPECT_NEAR(room().offset(), first, 1e-6);

    singUntil(1, targets);
    EXPECT_EQ(textOf("What to do"), "Listen");
    singUntil(first - 2.8, targets);
    EXPECT_EQ(textOf("Count-in"), "4");
    singUntil(first - 0.2, targets);
    EXPECT_EQ(textOf("Count-in"), "1");
    EXPECT_FALSE(singUntil(first + targets.duration(), targets));
    EXPECT_EQ(textOf("What to do"), "Sing");
    EXPECT_GT(plot().time.high, session().position() + 3) << "the coming targets need room";
    EXPECT_TRUE(singUntil(first + targets.duration() + 1, targets));

    handle(event::RecordingStopped{});
    EXPECT_EQ(room().stage(), Room::Stage::Scoring) << "the live analysis is not to be scored";
    endTake();
    EXPECT_EQ(textOf("Score"), "100 of 100");
    EXPECT_EQ(textOf("How it went"), "Every note was in tune and steady.");
    EXPECT_EQ(storedAttempt().title, "Five-note scale in A3");
    settle();
}

TEST_F(PracticeRoom, NamesAFlatNoteAndSelectsItForReplay) {
    openExercise("Five-note scale");
    practice::Exercise sung = room().targets();
    sung.notes[4].pitch -= 0.35F;
    press("Start exercise");
    singAttempt(sung);
    EXPECT_TRUE(says("How it went", "Flat by 35 cents on the top note")) << textOf("How it went");
    EXPECT_NE(nameFrom("Note 5, E4").find("35 cents flat"), std::string::npos);
    EXPECT_NE(nameFrom("Note 4, D4").find("in tune"), std::string::npos);

    press(nameFrom("Note 5"));
    const TimeRange selected = session().selection().value_or(TimeRange{});
    EXPECT_NEAR(selected.low, room().offset() + 3, 0.1);
    EXPECT_NEAR(selected.size(), 0.75, 0.15);
}

TEST_F(PracticeRoom, GivesSilenceNoScore) {
    openExercise("Held note");
    press("Start exercise");
    singAttempt({});
    EXPECT_EQ(textOf("Score"), "unsure");
    EXPECT_TRUE(says("How it went", "Too little singing"));
}

TEST_F(PracticeRoom, DoesNotScoreADroneOnTheVeryNote) {
    handle(event::Restored{{{Shelf::Settings, "sound", R"({"version":1,"droneNote":59})"}}});
    press("View: Exercises");
    for (const char* name : {"Drone and metronome", "Drone", "Close", "Held note on B3", "Start exercise"}) press(name);
    singAttempt({.notes = {{-10, 10, 59}}});
    EXPECT_EQ(textOf("Score"), "unsure");
    EXPECT_TRUE(says("How it went", "The app's own sound")) << textOf("How it went");
}

TEST_F(PracticeRoom, ScoresAnAssignmentInTheSingersOwnOctaveAndKey) {
    const practice::Exercise teachers{.title = "Triad", .notes = {{0, 1, 72}, {1, 2, 76}, {2, 3, 79}}};
    handle(ComparisonEvent{event::ExerciseLink{*practice::linkText(teachers)}});
    for (const char* name : {"Octave down", "Key: lower", "Start exercise"}) press(name);
    singAttempt(practice::transposed(teachers, -13));
    EXPECT_EQ(textOf("Targets"), "B3; D#4; F#4");
    EXPECT_EQ(textOf("How it went"), "Every note was in tune and steady.");

    press("Again");
    singAttempt(practice::transposed(teachers, -12));
    EXPECT_TRUE(says("How it went", "a semitone too high")) << textOf("How it went");
}

TEST_F(PracticeRoom, ScoresWhatWasSungBeforeAnEarlyStop) {
    openExercise("Five-note scale");
    press("Start exercise");
    openMicrophone();
    singUntil(room().offset() + 2.3, room().targets());
    endTake();
    EXPECT_TRUE(says("How it went", "Only 3 of the 9 notes are in this take."));
    EXPECT_TRUE(control(nameFrom("Note 4")).disabled);
}

TEST_F(PracticeRoom, DoesNotBlameTheSingerForAnInterruption) {
    openExercise("Five-note scale");
    practice::Exercise caught = room().targets();
    caught.notes.erase(caught.notes.begin() + 3, caught.notes.begin() + 6);
    press("Start exercise");
    openMicrophone();
    singUntil(room().offset() + 4.5, caught);
    handle(DeviceEvent{event::TakeGap{GapCause::Muted, room().offset() + 2.25, 2.25}});
    EXPECT_TRUE(singUntil(60, caught));
    endTake();
    const std::string verdict =
        "The recording was interrupted, so only 3 of the 9 notes are scored. Every note was in tune and steady.";
    EXPECT_EQ(textOf("How it went"), verdict);
    EXPECT_EQ(textOf("Score"), "100 of 100");

    const Attempt sung = *room().attempt();
    const std::string stored = storedAttempt().text;
    reopen(heard, stored);
    EXPECT_EQ(textOf("How it went"), verdict);
    reopen(analysisOfSinging(caught, sung.offset - 3, heard.duration - 3), stored, 3);
    EXPECT_EQ(textOf("How it went"), verdict) << "with the start of the count-in trimmed away";
}

TEST_F(PracticeRoom, AnInterruptionInTheCountInMattersOnlyIfItsSilenceReachesTheNotes) {
    openExercise("Held note");
    const auto verdictWith = [&](event::TakeGap gap) {
        openMicrophone();
        singUntil(room().offset() + 1, room().targets());
        handle(DeviceEvent{gap});
        singUntil(60, room().targets());
        endTake();
        return textOf("How it went");
    };
    press("Start exercise");
    EXPECT_EQ(verdictWith({GapCause::Suspended, 2, 30}), "The note was in tune and steady.");
    press("Again");
    EXPECT_EQ(verdictWith({GapCause::Microphone, 2, 3.5}), "The recording was interrupted, so there is no score.");
    press("Again");
    EXPECT_EQ(verdictWith({GapCause::Microphone, 2, 1}), "The note was in tune and steady.");
}

TEST_F(PracticeRoom, ATakeStoppedInTheCountInIsNoAttempt) {
    openExercise("Held note");
    press("Start exercise");
    openMicrophone();
    singUntil(3, {});
    endTake();
    EXPECT_EQ(room().stage(), Room::Stage::Ready);
    EXPECT_EQ(storedAttempt().text, "");
}

TEST_F(PracticeRoom, RecordStartsTheOpenExerciseButNotOneThatWasLeft) {
    openExercise("Held note");
    press("Record");
    EXPECT_EQ(timesAsked(Plain::StartRecording), 1);
    singTargets();
    EXPECT_EQ(room().stage(), Room::Stage::Scored);

    press("Leave the exercise");
    press("View: Sing");
    press("Show the scores");
    EXPECT_EQ(textOf("Score"), "100 of 100");

    press("Leave the exercise");
    press("View: Sing");
    press("Record");
    openMicrophone();
    EXPECT_EQ(room().attempt(), nullptr);
}

TEST_F(PracticeRoom, ARefusedMicrophoneLeavesTheLastScores) {
    openExercise("Held note");
    press("Start exercise");
    singTargets();
    press("Again");
    handle(Problem::MicrophoneRefused);
    EXPECT_EQ(textOf("Score"), "100 of 100");
    EXPECT_FALSE(control("Again").disabled);
}

TEST_F(PracticeRoom, GoesOnUpAndDownOnceByItself) {
    openExercise("Five-note scale");
    press("Go on by itself");
    press("Start exercise");
    std::vector<int> keys;
    while (session().activity() == Activity::AwaitingMicrophone && keys.size() < 20) {
        keys.push_back(room().plan().key());
        singTargets();
    }
    EXPECT_EQ(keys, (std::vector{57, 58, 59, 60, 59, 58, 57, 56, 55}));
    EXPECT_EQ(room().stage(), Room::Stage::Scored);
}

TEST_F(PracticeRoom, ShowsTheLastVerdictWhileGoingOnAndEndsWhenNobodySings) {
    openExercise("Held note");
    press("Go on by itself");
    press("Start exercise");
    singTargets();
    openMicrophone();
    EXPECT_EQ(textOf("How it went"), "The note was in tune and steady.");
    singUntil(60, {});
    endTake();
    EXPECT_EQ(timesAsked(Plain::StartRecording), 2);
}

}  // namespace
}  // namespace cantoscope::ui
