#include "practice/exercise_text.h"

#include <functional>

#include "dsp/random.h"
#include "practice/attempts.h"
#include "practice/exercise_bytes.h"

namespace cantoscope::practice {
namespace {

/// It stands for links that users hold. Never write it again: add one for each new version.
std::string exerciseFixture() { return readFile(Path(CANTOSCOPE_FIXTURES) / "exercise-v1.txt"); }

/// Uneven, so that it compresses no better than a song. Its contour has a point every 40 ms.
Exercise randomSong(int noteCount) {
    Random random(3);
    Exercise song{.title = "Song", .contour = {.step = 0.04}};
    for (size_t frame = 0; std::ssize(song.notes) < noteCount;) {
        const size_t end = frame + 20 + random.below(60);
        song.notes.push_back({frameTime(frame), frameTime(end), static_cast<Semitones>(55 + random.below(15))});
        while (4 * song.contour.pitches.size() < end) {
            song.contour.pitches.push_back(song.notes.back().pitch + 0.3F * random.normal());
        }
        frame = end + random.below(10);
    }
    return song;
}

TEST(ExerciseText, Version1Opens) {
    const Exercise expected{"Ария 🎵",
                            "Breathe,\nthen slide.",
                            96,
                            {{0, 1.25, 57, {}, RegisterGoal::Chest, VibratoGoal::Straight, Vowel::A},
                             {1.5, 2.5, 57, 69},
                             {2.5, 4, 68.75F, {}, RegisterGoal::Head, VibratoGoal::Vibrato, Vowel::U}},
                            {0.5, {57, 57.25F, 0, 57, 63, 69, 68.5F}}};
    const auto opened = parseExercise(exerciseFixture());
    ASSERT_TRUE(opened) << opened.failure().reason;
    EXPECT_EQ(*opened, expected);
    // What the text holds, which the fuzzer starts from.
    EXPECT_EQ(archive::textOf(exerciseBytes(expected)), readFile(Path(CANTOSCOPE_FIXTURES) / "exercise-v1.bin"));
    EXPECT_EQ(*parseExercise(*storedText(expected)), expected);
}

TEST(ExerciseText, EveryBuiltInExerciseComesBackTheSameFromAShortLink) {
    for (const CatalogueEntry& entry : catalogue()) {
        const Exercise exercise = makeExercise(entry.kind, 57);
        const std::string text = *linkText(exercise);
        EXPECT_LT(text.size(), 250) << entry.id;
        EXPECT_EQ(*parseExercise(text), exercise) << entry.id;
    }
}

TEST(ExerciseText, ALinkGivesUpTheContourBeforeAnyNote) {
    const auto throughLink = [](int noteCount) {
        const Exercise song = randomSong(noteCount);
        const std::string text = *linkText(song);
        EXPECT_LT(200 + exerciseFragment.size() + text.size(), 2000);
        const Exercise opened = *parseExercise(text);
        EXPECT_EQ(opened.notes, song.notes);
        return opened.contour;
    };
    EXPECT_EQ(throughLink(40).step, 0.04);
    EXPECT_GT(throughLink(120).step, 0.04);
    EXPECT_TRUE(throughLink(300).pitches.empty());
    EXPECT_EQ(linkText(randomSong(600)).failure().reason, "600 notes are too many for a link; choose a shorter part");
    EXPECT_EQ(parseExercise(*storedText(randomSong(600)))->notes.size(), 600);
}

TEST(ExerciseText, TooManyWordsForALinkAreNamedAsTheCause) {
    Exercise exercise = quickHeldNote();
    Random random(1);
    for (int i = 0; i < 4000; ++i) exercise.instructions += static_cast<char>('a' + random.below(26));
    EXPECT_PRED2(mentions, linkText(exercise).failure().reason, "instructions are too long for a link");
}

TEST(ExerciseText, SurvivesAMailProgram) {
    const std::string text = *linkText(quickArpeggio());
    const auto opened = parseExercise(" " + text.substr(0, 40) + "\r\n " + text.substr(40) + ").");
    ASSERT_TRUE(opened);
    EXPECT_EQ(opened->notes.size(), 7);
}

TEST(ExerciseText, ACutOrChangedTextIsRefused) {
    const std::string text = *linkText(quickArpeggio());
    for (size_t length = 0; length < text.size(); ++length) {
        EXPECT_EQ(parseExercise(text.substr(0, length)).failure().reason, "the exercise is cut short") << length;
    }
    // The last character may hold bits that are not used.
    for (size_t i = 2; i + 1 < text.size(); ++i) {
        std::string changed = text;
        changed[i] = changed[i] == 'A' ? 'B' : 'A';
        EXPECT_FALSE(parseExercise(changed)) << i;
    }
    EXPECT_PRED2(mentions, parseExercise("2" + text.substr(1)).failure().reason, "newer version");
    EXPECT_EQ(parseExercise("hello").failure().reason, "this is not an exercise");
}

TEST(ExerciseText, NamesWhatIsImpossibleInAnExercise) {
    const std::vector<std::pair<std::string, std::function<void(Exercise&)>>> faults{
        {"no notes", [](Exercise& e) { e.notes.clear(); }},
        {"more than 4000 notes", [](Exercise& e) { e.notes.resize(mostTargets + 1); }},
        {"impossible time", [](Exercise& e) { e.notes[1].start = 0.2; }},
        {"impossible time", [](Exercise& e) { e.notes.back().end = longestExercise + 1; }},
        {"nobody can sing", [](Exercise& e) { e.notes[1].pitch = notJudged; }},
        {"nobody can sing", [](Exercise& e) { e.notes[1].endPitch = 120; }},
        {"unknown goal", [](Exercise& e) { e.notes[1].vowel = static_cast<Vowel>(7); }},
        {"impossible tempo", [](Exercise& e) { e.tempo = 0; }},
        {"impossible line", [](Exercise& e) { e.contour.pitches.push_back(-3); }},
        {"unreadable text in its title", [](Exercise& e) { e.title = "\xFF"; }},
        {"too much text in its title", [](Exercise& e) { e.title.resize(longestTitle + 1, 'a'); }}};
    for (const auto& [cause, spoil] : faults) {
        Exercise exercise = quickArpeggio();
        spoil(exercise);
        EXPECT_PRED2(mentions, exerciseFromBytes(exerciseBytes(exercise)).failure().reason, cause);
        EXPECT_FALSE(storedText(exercise)) << cause;
    }
}

}  // namespace
}  // namespace cantoscope::practice
