#include "practice/catalogue.h"

#include <initializer_list>

namespace cantoscope::practice {
namespace {

using Kind = ExerciseKind;

constexpr std::array<CatalogueEntry, exerciseKindCount> catalogueEntries{{
    {Kind::HeldNote, "held-note", "Held note", "Hold the note on \"ah\", as evenly as you can.",
     "For finding a pitch and keeping it."},
    {Kind::FiveNoteScale, "five-note-scale", "Five-note scale", "Sing five notes up and back down, in one breath.",
     "For warming up, and for small steps in tune."},
    {Kind::MinorFiveNoteScale, "minor-five-note-scale", "Minor five-note scale",
     "Sing five notes up and back down; the third is a semitone lower than in major.", "For hearing the minor third."},
    {Kind::MajorScale, "major-scale", "Major scale", "Sing up the octave and back down, one note to a beat.",
     "For staying in tune over a whole octave."},
    {Kind::MinorScale, "minor-scale", "Minor scale", "Sing the natural minor scale up the octave and back down.",
     "For placing the semitones of a minor key."},
    {Kind::Arpeggio, "arpeggio", "Major arpeggio", "Sing the chord up to the octave and back, landing on each note.",
     "For leaps that arrive in tune."},
    {Kind::MinorArpeggio, "minor-arpeggio", "Minor arpeggio", "Sing the minor chord up to the octave and back.",
     "For leaps in a minor key."},
    {Kind::Siren, "siren", "Siren", "Slide up the octave and back down on \"oo\", following the line.",
     "For joining low and high without steps."},
    {Kind::ChestThenHead, "chest-then-head", "Chest, then head",
     "Sing the note in chest voice, breathe, then sing the same note in head voice.",
     "For telling the two registers apart on one pitch."},
    {Kind::Passaggio, "passaggio", "Crossing the passaggio",
     "Start in chest voice, change to head voice on the way up, and come back.",
     "For finding where your voice changes, and staying in tune there."},
    {Kind::IntoVibrato, "into-vibrato", "Straight tone into vibrato",
     "Hold the note straight, then let the vibrato in without a new breath.", "For using vibrato when you choose to."},
    {Kind::FiveVowels, "five-vowels", "Five vowels", "Sing \"ah, eh, ee, oh, oo\" on one note, in one breath.",
     "For keeping the pitch while the vowel changes."},
}};

/// Writes notes one after another, counting in beats and in semitones above the key.
class ExerciseWriter {
public:
    ExerciseWriter(Exercise& exercise, int key) : exercise_(exercise), key_(key) {}

    TargetNote& note(int step, int beats) {
        const Seconds start = now();
        beats_ += beats;
        return exercise_.notes.emplace_back(TargetNote{start, now(), pitchOf(step)});
    }
    void glide(int from, int to, int beats) { note(from, beats).endPitch = pitchOf(to); }
    void rest(int beats) { beats_ += beats; }

    /// A beat each, and two for the last.
    void upAndDown(std::initializer_list<int> steps) {
        for (const int step : steps) note(step, 1);
        for (size_t i = steps.size() - 1; i-- > 0;) note(std::data(steps)[i], i == 0 ? 2 : 1);
    }

private:
    Seconds now() const { return beats_ * 60.0 / exercise_.tempo; }
    Semitones pitchOf(int step) const { return static_cast<Semitones>(key_ + step); }

    Exercise& exercise_;
    int key_;
    int beats_ = 0;
};

/// Leaves the notes between the ends free: where to change is the singer's choice.
void askForCrossing(Exercise& exercise) {
    exercise.notes.front().registerGoal = exercise.notes.back().registerGoal = RegisterGoal::Chest;
    exercise.notes[exercise.notes.size() / 2].registerGoal = RegisterGoal::Head;
}

}  // namespace

const std::array<CatalogueEntry, exerciseKindCount>& catalogue() { return catalogueEntries; }

std::optional<ExerciseKind> kindWithId(std::string_view id) {
    for (const CatalogueEntry& entry : catalogueEntries) {
        if (entry.id == id) return entry.kind;
    }
    return std::nullopt;
}

Exercise makeExercise(ExerciseKind kind, int key) {
    const CatalogueEntry& entry = entryOf(kind);
    // At either tempo a beat is a whole number of frames.
    const bool octaveScale = kind == Kind::MajorScale || kind == Kind::MinorScale;
    Exercise exercise{std::string(entry.title), std::string(entry.instructions), octaveScale ? 100 : 80};
    ExerciseWriter write(exercise, key);
    switch (kind) {
        case Kind::HeldNote: write.note(0, 5); break;
        case Kind::FiveNoteScale: write.upAndDown({0, 2, 4, 5, 7}); break;
        case Kind::MinorFiveNoteScale: write.upAndDown({0, 2, 3, 5, 7}); break;
        case Kind::MajorScale: write.upAndDown({0, 2, 4, 5, 7, 9, 11, 12}); break;
        case Kind::MinorScale: write.upAndDown({0, 2, 3, 5, 7, 8, 10, 12}); break;
        case Kind::Arpeggio: write.upAndDown({0, 4, 7, 12}); break;
        case Kind::MinorArpeggio: write.upAndDown({0, 3, 7, 12}); break;
        case Kind::Siren:
            write.note(0, 1);
            write.glide(0, 12, 3);
            write.glide(12, 0, 3);
            write.note(0, 1);
            break;
        case Kind::ChestThenHead:
            write.note(0, 3).registerGoal = RegisterGoal::Chest;
            write.rest(1);
            write.note(0, 3).registerGoal = RegisterGoal::Head;
            break;
        case Kind::Passaggio:
            write.upAndDown({0, 2, 4, 5, 7, 9});
            askForCrossing(exercise);
            break;
        case Kind::IntoVibrato:
            write.note(0, 3).vibratoGoal = VibratoGoal::Straight;
            write.note(0, 4).vibratoGoal = VibratoGoal::Vibrato;
            break;
        case Kind::FiveVowels:
            for (int vowel = 0; vowel < vowelCount; ++vowel) write.note(0, 2).vowel = static_cast<Vowel>(vowel);
            break;
    }
    return exercise;
}

}  // namespace cantoscope::practice
