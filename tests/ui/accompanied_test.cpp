#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

std::vector<uint8_t> takeWithMusicHeard() {
    Analysis analysis = chestThenHead(4);
    for (Frame& frame : analysis.frames) frame.inputProblem = InputProblem::Accompaniment;
    return packAnalysis(analysis);
}

TEST_F(Screen, AccompaniedModeIsSentStoredAndSaysWhatItDoesNotJudge) {
    load(4);
    press("Mode: Accompanied");
    ASSERT_EQ(sent<command::AnalysisOptions>().size(), 1U);
    EXPECT_TRUE(sent<command::AnalysisOptions>()[0].accompanied);
    EXPECT_EQ(sent<command::Store>().back().value, "accompanied");
    EXPECT_EQ(textOf("Current register"), "chest") << "until the new analysis arrives";

    Analysis analysis = chestThenHead(4);
    analysis.accompanied = true;
    app.handlePacket(packAnalysis(analysis));
    draw();
    for (const char* name : {"Current register", "Current vowel", "Register lane", "This take"})
        EXPECT_TRUE(says(name, "not judged with accompaniment")) << name;
    EXPECT_EQ(textOf("Current note"), "A3 0 cents");
    press("View: Voice");
    EXPECT_EQ(textOf("Glottal pulse"), "absent");
    press("My voice");
    press("Voice profiles");
    EXPECT_EQ(control("Enrol take").id, "");
}

TEST_F(Screen, AStoredModeComesBack) {
    send(R"({"type":"restored","records":[{"shelf":"settings","key":"analysisMode","value":"accompanied"}]})");
    EXPECT_EQ(control("Mode: Accompanied").checked, true);
    EXPECT_TRUE(sent<command::AnalysisOptions>().at(0).accompanied);
}

TEST_F(Screen, HeardAccompanimentIsFlaggedAndTheSuggestionSwitchesALiveTake) {
    send(R"({"type":"recordingStarted","processingKept":[]})");
    app.handlePacket(takeWithMusicHeard());
    draw();
    EXPECT_EQ(textOf("Current register"), "unreliable");
    EXPECT_EQ(textOf("Microphone warning"), "absent");
    press("Switch to Accompanied");
    EXPECT_TRUE(sent<command::AnalysisOptions>().at(0).accompanied);
    EXPECT_EQ(textOf("Current register"), "not judged with accompaniment");
    EXPECT_EQ(textOf("Suggestion"), "absent");
    press("Mode: Solo");
    EXPECT_EQ(textOf("Suggestion"), "absent") << "the user has chosen";
}

TEST_F(Screen, ADismissedSuggestionStaysAwayButTheFlagDoesNot) {
    load(4);
    EXPECT_EQ(textOf("Suggestion"), "absent");
    load(takeWithMusicHeard());
    EXPECT_TRUE(says("Suggestion", "accompanied"));
    press("Dismiss");
    load(takeWithMusicHeard());
    EXPECT_EQ(textOf("Suggestion"), "absent");
    EXPECT_EQ(textOf("Current register"), "unreliable");
    EXPECT_EQ(textOf("Register breaks"), "none");
}

TEST_F(Screen, TheBrowserDrawsFileNames) {
    send(R"({"type":"loadStarted","source":"file","name":"歌.wav"})");
    EXPECT_EQ(textOf("Being analysed"), "歌.wav");
    EXPECT_TRUE(control("Being analysed").lettering);
    send(R"({"type":"loadFailed","name":"歌.wav","reason":"it is empty"})");
    EXPECT_EQ(textOf("File concerned"), "歌.wav");
    EXPECT_TRUE(control("File concerned").lettering);
}

}  // namespace
}  // namespace cantoscope::ui
