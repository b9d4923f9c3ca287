// The hints and the range test.
#include "cli/files.h"
#include "support/held_takes.h"
#include "ui/screen.h"

namespace cantoscope::ui {
namespace {

class ProgressGuidance : public Screen {
protected:
    void microphoneOpens() { send(R"({"type":"recordingStarted","processingKept":[]})"); }
    void beginTest() {
        press("More");
        press("Find my range");
        press("Start the test");
    }
    /// Adds to what has been sung in this recording.
    void hold(const std::vector<SteadyTone>& tones) {
        sung_.insert(sung_.end(), tones.begin(), tones.end());
        app.handlePacket(packAnalysis(takeOfTones(sung_)));
        draw();
    }
    void stops() { send(R"({"type":"recordingStopped"})"); }
    void restore(const std::string& key, const std::string& value) {
        handle(event::Restored{{{Shelf::Settings, key, value}}});
    }
    std::string stored(const std::string& key) const {
        std::string value;
        for (const auto& store : sent<command::Store>()) value = store.key == key ? store.value.value_or("") : value;
        return value;
    }
    long stopsAsked() const {
        const auto plain = sent<command::Plain>();
        return std::count(plain.begin(), plain.end(), command::Plain::StopRecording);
    }
    Range<int> range() const { return app.scene().range.notes().value_or(Range<int>{}); }

private:
    std::vector<SteadyTone> sung_;
};

TEST_F(ProgressGuidance, ThreeHintsFollowTheFirstPressAndThenOfferTheRangeTest) {
    EXPECT_EQ(textOf("Hint"), "absent");
    press("Start singing");
    microphoneOpens();
    for (const char* words : {"The line", "overtones"}) {
        EXPECT_TRUE(says("Hint", words));
        press("Next hint");
    }
    EXPECT_TRUE(says("Hint", "head voice"));
    press("Got it");
    EXPECT_EQ(textOf("Hint"), "absent") << "the offer waits for the end of the take";
    stops();
    press("Test my range");
    EXPECT_FALSE(control("Start the test").id.empty());
    EXPECT_EQ(stored("hintsSeen"), "1");
}

TEST_F(ProgressGuidance, ALaterVisitHasNoHints) {
    restore("hintsSeen", "1");
    press("Record");
    microphoneOpens();
    EXPECT_EQ(textOf("Hint"), "absent");
}

TEST_F(ProgressGuidance, TheTestSetsTheViewAndTheKeys) {
    beginTest();
    microphoneOpens();
    EXPECT_TRUE(says("Range test", "easy note"));
    hold({{48}});
    hold({{45}, {41}, {.pitch = 38, .length = 0.3}});
    press("That is my lowest");
    hold({{53}, {57}});
    EXPECT_EQ(textOf("Notes held"), "F2 to A3");
    press("That is my highest");
    EXPECT_EQ(stopsAsked(), 1);
    stops();
    settle();
    EXPECT_TRUE(says("Range test", "Your range is F2 to A3"));
    EXPECT_TRUE(plot().notes.contains(41) && plot().notes.contains(57));
    EXPECT_EQ(app.scene().room.singer().range, (practice::NoteRange{41, 57}));
    press("Adjust the range");
    press("Highest note: higher");
    EXPECT_EQ(range(), (Range<int>{41, 58}));
    const auto record = parseRangeRecord(stored("range:"));
    ASSERT_TRUE(record);
    EXPECT_NEAR(record->range.value_or(Range<Hertz>{}).high, 233.08, 0.01);
}

TEST_F(ProgressGuidance, TooLittleSingingKeepsTheOldRange) {
    restore("range:", readFile(CANTOSCOPE_FIXTURES "/singer-range-v1.json"));
    EXPECT_EQ(app.scene().range.passaggio(), 64);
    beginTest();
    microphoneOpens();
    hold({{57}, {59}});
    stops();
    EXPECT_TRUE(says("Range test", "Only A3 to B3"));
    EXPECT_EQ(range(), (Range<int>{45, 76}));
}

TEST_F(ProgressGuidance, CancellingWhileTheMicrophoneOpensStopsTheRecording) {
    beginTest();
    press("Cancel the range test");
    EXPECT_EQ(stopsAsked(), 0);
    microphoneOpens();
    EXPECT_EQ(stopsAsked(), 1);
}

TEST_F(ProgressGuidance, ARefusedMicrophoneEndsTheTest) {
    beginTest();
    EXPECT_NE(textOf("Range test"), "absent");
    handle(Problem::AudioFailed);
    EXPECT_EQ(textOf("Range test"), "absent");
}

TEST_F(ProgressGuidance, EachStudentHasARange) {
    restore("range:Ana", R"({"version":1,"lowest":220,"highest":880})");
    EXPECT_FALSE(app.scene().range.notes());
    handle(ProgressEvent{event::LessonChanged{"Ana"}});
    EXPECT_EQ(range(), (Range<int>{57, 81}));
}

TEST_F(ProgressGuidance, AnUnreadableRangeIsExplained) {
    restore("range:", R"({"version":2})");
    EXPECT_TRUE(says("Storage message", "newer Cantoscope"));
    restore("range:", R"({"version":1,"lowest":880,"highest":220})");
    EXPECT_TRUE(says("Storage message", "damaged"));
    EXPECT_FALSE(app.scene().range.notes());
}

}  // namespace
}  // namespace cantoscope::ui
