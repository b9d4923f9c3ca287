// What a screen reader is told of a take.
#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

Analysis twoNotesInWords() {
    Analysis analysis = chestThenHead(4);
    analysis.notes = {{.start = 0, .end = 2, .pitch = 220}, {.start = 2, .end = 4, .pitch = toHertz(69.12F)}};
    analysis.notes[0].registerScore = -0.8F;
    analysis.notes[1].registerScore = 0.8F;
    analysis.notes[1].vibrato = Vibrato{2.3, 4, 0.3, 5.6F, 48, 0.92F};
    return analysis;
}

class TakeWords : public Screen {
protected:
    std::string answerTo(const std::string& key) {
        handle(event::Key{.key = key});
        return textOf("Note reached");
    }
};

TEST_F(TakeWords, TheSummaryIsSpokenOnceTheTakeIsReady) {
    EXPECT_EQ(textOf("Summary in words"), "");
    load(packAnalysis(twoNotesInWords()));
    EXPECT_TRUE(control("Summary in words").announced);
    EXPECT_EQ(textOf("Summary in words"),
              "This take lasts 4.0 seconds and has 2 notes. It ranges from A3 to A4. Registers: 50% chest, 50% head. "
              "1 break: to head at A4, 0:01.9. Vibrato on 1 note, about 5.6 Hz, 48 cents each way. "
              "Tuning: on average 6 cents from the nearest note, leaning sharp.");
}

TEST_F(TakeWords, NothingIsSpokenIntoTheMicrophoneOrBeforeTheSecondPass) {
    send(R"({"type":"recordingStarted","processingKept":[]})");
    app.handlePacket(packAnalysis(twoNotesInWords()));
    draw();
    EXPECT_EQ(textOf("Summary in words"), "");
    app.handle(event::RecordingStopped{});
    send(R"({"type":"reanalysisStarted"})");
    EXPECT_EQ(textOf("Summary in words"), "");
    app.handlePacket(packAnalysis(twoNotesInWords()));
    draw();
    EXPECT_TRUE(says("Summary in words", "2 notes"));
}

TEST_F(TakeWords, SilenceAndWithheldRegistersAreNotDressedUp) {
    load(packAnalysis({.duration = 61, .frames = std::vector<Frame>(6100)}));
    EXPECT_EQ(textOf("Summary in words"), "This take lasts 1 minute 1 second. No sung note was found in it.");
    Analysis accompanied = twoNotesInWords();
    accompanied.accompanied = true;
    press("Mode: Accompanied");
    load(packAnalysis(accompanied));
    EXPECT_TRUE(says("Summary in words", "Register is not judged")) << textOf("Summary in words");
    EXPECT_FALSE(says("Summary in words", "chest"));
    EXPECT_EQ(answerTo("."), "Note 1, at 0:00.0 for 2.0 s: A3, in tune.");
}

TEST_F(TakeWords, KeysStepFromNoteToNoteAndSayEach) {
    load(packAnalysis(twoNotesInWords()));
    const std::string first = "Note 1, at 0:00.0 for 2.0 s: A3, in tune, chest.";
    EXPECT_EQ(answerTo("."), first);
    EXPECT_EQ(answerTo("."),
              "Note 2, at 0:02.0 for 2.0 s: A4, 12 cents sharp, head, vibrato 5.6 Hz, 48 cents each way.");
    EXPECT_EQ(textOf("Position"), "0:03.0 / 0:04.0");
    EXPECT_EQ(answerTo("."), "No later note");
    EXPECT_EQ(answerTo(","), first);
    EXPECT_EQ(answerTo(","), "No earlier note");
}

TEST_F(TakeWords, TheDialogListsTheNotesTenAtATime) {
    Analysis analysis = chestThenHead(12);
    for (int i = 0; i < 12; ++i) analysis.notes.push_back({.start = 1.0 * i, .end = i + 0.5, .pitch = 220});
    load(packAnalysis(analysis));
    handle(event::Key{.key = "w"});
    EXPECT_EQ(textOf("Notes listed"), "Notes 1 to 10 of 12");
    EXPECT_TRUE(control("Earlier notes").disabled);
    press("Later notes");
    EXPECT_EQ(textOf("Notes listed"), "Notes 11 to 12 of 12");
    EXPECT_TRUE(controls.back().text.value_or("").starts_with("Note 12, at 0:11.0"));
    EXPECT_TRUE(control("Later notes").disabled);
}

}  // namespace
}  // namespace cantoscope::ui
