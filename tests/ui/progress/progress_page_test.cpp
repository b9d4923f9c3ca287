#include "support/held_takes.h"
#include "take/own_sound/played.h"
#include "ui/screen.h"
#include "ui/state/progress/take_digest.h"

namespace cantoscope::ui {
namespace {

class ProgressPage : public Screen {
protected:
    /// Wednesday, 7 January 2026.
    static constexpr int today = 20460;

    ProgressPage() { press("View: Progress"); }
    static std::string scaleDigest(int low, int high) {
        return practice::digestText(practice::digestOf(takeOfTones(chromaticTones(low, high, 64))));
    }
    void list(std::vector<ListedTake> takes) { handle(ProgressEvent{event::TakesListed{today, std::move(takes)}}); }
    /// The ids in the commands of one kind so far.
    template <typename Kind>
    std::string idsIn() const {
        std::string ids;
        for (const ProgressCommand& command : sent<ProgressCommand>()) {
            if (const auto* one = std::get_if<Kind>(&command)) ids += one->id;
        }
        return ids;
    }
    bool describes(std::string_view words) const {
        return std::any_of(controls.begin(), controls.end(), [words](const Control& each) {
            return each.role == Role::Image && each.name.find(words) != std::string::npos;
        });
    }
};

TEST_F(ProgressPage, TakesWithoutADigestAreMeasuredInTurn) {
    list({{"a", "", today, "damaged"}, {"b", "", today, scaleDigest(55, 60)}, {"c", "", today}, {"d", "Ana", today}});
    EXPECT_EQ(idsIn<command::AnalyseForDigest>(), "a");
    EXPECT_TRUE(says("Voice map summary", "few notes are clearly in head"));
    app.handlePacket(packAnalysis(takeOfTones(chromaticTones(61, 70, 64))), Channel::Progress);
    send(R"({"type":"digestReady","id":"a","annotations":{},"annotationShift":0})");
    handle(ProgressEvent{event::DigestFailed{"c", "it is gone"}});
    EXPECT_EQ(idsIn<command::AnalyseForDigest>(), "ac");
    EXPECT_EQ(idsIn<command::KeepDigest>(), "a");
    EXPECT_EQ(textOf("Progress message"), "1 take could not be measured, because it is gone.");
    EXPECT_TRUE(says("Voice map summary", "between D#4 and E4"));
    EXPECT_TRUE(describes("G3 to D#4: chest. E4 to A#4: head."));
    EXPECT_EQ(app.scene().room.singer().passaggio, 64);
}

TEST_F(ProgressPage, ARecordingEndsTheMeasuring) {
    list({{"a", "", today}, {"b", "", today}});
    send(R"({"type":"recordingStarted","processingKept":[]})");
    EXPECT_FALSE(std::get<command::WatchTakes>(sent<ProgressCommand>().back()).watching);
    handle(ProgressEvent{event::DigestFailed{"a", "it was cancelled"}});
    EXPECT_EQ(idsIn<command::AnalyseForDigest>(), "a");
}

TEST_F(ProgressPage, EachStudentAndPeriodHasItsOwnTrend) {
    std::vector<ListedTake> takes{{"old", "Ana", today - 400, scaleDigest(57, 60)},
                                  {"mine", "", today, scaleDigest(45, 50)}};
    for (int week = 0; week < 5; ++week)
        takes.push_back({std::to_string(week), "Ana", today - 7 * week, scaleDigest(57, 72 - week)});
    list(takes);
    EXPECT_TRUE(says("Range summary", "A2 to D3; a trend needs 4 weeks"));
    press("Choose a student");
    press("Show Ana, 6 takes");
    EXPECT_EQ(textOf("Takes counted"), "6 takes");
    press("Period: 8 weeks");
    EXPECT_EQ(textOf("Takes counted"), "5 takes");
    EXPECT_TRUE(says("Range summary", "widened from about 11 to 15 semitones"));
    EXPECT_TRUE(describes("Highest. Week of 5 Jan: C5. Week of 29 Dec: B4."));
    EXPECT_FALSE(app.scene().range.passaggio()) << "Ana's is not the user's";
}

TEST_F(ProgressPage, ManyStudentsCanBeSearched) {
    std::vector<ListedTake> takes;
    for (const char* name : {"Ana", "Ben", "Cem", "Dee", "Eve", "Fay", "Ария"}) takes.push_back({name, name, today});
    list(takes);
    press("Choose a student");
    handle(event::SetText{"Find a student", "fa"});
    EXPECT_EQ(textOf("Student Ana"), "absent");
    press("Find a student");
    EXPECT_EQ(textOf("Progress of"), "Fay");
}

TEST(ProgressTake, AnAttemptIsMeasuredAgainstItsTargets) {
    const Attempt attempt{Plan::builtIn(practice::ExerciseKind::FiveNoteScale)};
    std::vector<SteadyTone> tones;
    const practice::Exercise exercise = attempt.plan.sung();
    for (const auto& target : exercise.notes)
        tones.push_back({.pitch = target.pitch - 0.2F, .length = target.length(), .rest = 0});
    event::TakeDetails details{.annotations = {{attemptAnnotation, *formatAttempt(attempt)}}};
    const auto digest = digestOfTake(takeOfTones(tones), details);
    ASSERT_TRUE(digest);
    EXPECT_NEAR(digest->targetError.value, 20, 1);
    EXPECT_EQ(digest->freeError.notes, 0);
    details.annotations[attemptAnnotation] = "{";
    EXPECT_FALSE(digestOfTake(takeOfTones(tones), details));
}

TEST(ProgressTake, TheAppsOwnToneIsNotInTheRange) {
    const Analysis take = takeOfTones({{.pitch = 67, .length = 2, .rest = 2}, {57}, {62}});
    const Played played{.tones = {{0, 2, toHertz(67), toHertz(67), true}}};
    const auto highestWith = [&take](const event::TakeDetails& details) {
        const auto digest = digestOfTake(take, details);
        return digest && digest->range ? digest->range->high : 0;
    };
    EXPECT_NEAR(highestWith({}), 67, 0.01);
    EXPECT_NEAR(highestWith({.annotations = {{ownSoundAnnotation, formatPlayed(played)}}}), 62, 0.01);
}

}  // namespace
}  // namespace cantoscope::ui
