// A synthesised student, who sings an exercise as written unless a test changes the notes.
#pragma once

#include <gtest/gtest.h>

#include "practice/catalogue.h"
#include "practice/feedback.h"
#include "support/scratch.h"
#include "support/voices.h"
#include "voice/pitch/note_name.h"

namespace cantoscope::practice {

/// The silence before the first target.
inline constexpr Seconds leadIn = 0.5;

/// Shorter notes keep the tests quick.
inline Exercise quickened(Exercise exercise, double factor) {
    for (TargetNote& note : exercise.notes) {
        note.start /= factor;
        note.end /= factor;
    }
    return exercise;
}

struct Student {
    explicit Student(Exercise asked) : exercise(std::move(asked)) {
        for (const TargetNote& target : exercise.notes) {
            notes.push_back({.pitch = toHertz(target.pitch),
                             .length = target.length(),
                             .source = target.registerGoal == RegisterGoal::Head ? headSource : chestSource,
                             .tract = tractFor(target.vowel == Vowel::None ? Vowel::A : target.vowel),
                             .vibrato = {5.5F, target.vibratoGoal == VibratoGoal::Vibrato ? 60.0F : 0},
                             .unsteadiness = 2,
                             .slide = 100 * (target.endPitch.value_or(target.pitch) - target.pitch)});
        }
    }

    void detune(size_t note, Cents cents) { notes[note].pitch *= std::exp2(cents / 1200); }
    void detuneAll(Cents cents) {
        for (size_t i = 0; i < notes.size(); ++i) detune(i, cents);
    }

    Singing singing() const {
        std::vector<SungNote> all{{.length = leadIn}};
        for (size_t i = 0; i < notes.size(); ++i) {
            const Seconds rest = i > 0 ? exercise.notes[i].start - exercise.notes[i - 1].end : 0;
            if (rest > 0) all.push_back({.length = rest});
            all.push_back(notes[i]);
        }
        all.push_back({.length = scoringTail});
        return sing(all, analysisRate);
    }
    Analysis heard() const { return analyzeSamples(singing().samples, analysisRate, {}, Pass::Live); }

    Exercise exercise;
    /// One for each target.
    std::vector<SungNote> notes;
};

struct Judged {
    Judged(const Exercise& exercise, const Analysis& analysis, const AttemptSetting& setting = {.start = leadIn})
        : score(scoreAttempt(exercise, analysis, setting)), words(feedbackOn(exercise, score, noteName)) {}
    explicit Judged(const Student& student) : Judged(student.exercise, student.heard()) {}

    Score score;
    std::string words;
};

/// Half a second a note, from C4; the top note is number 3.
inline Exercise quickArpeggio() { return quickened(makeExercise(ExerciseKind::Arpeggio, 60), 1.5); }

/// Sung as written. Tests that only move the targets share it.
inline const Analysis& goodArpeggio() {
    static const Analysis analysis = Student(quickArpeggio()).heard();
    return analysis;
}

/// Two seconds of A3.
inline Exercise quickHeldNote() { return {.notes = {{0, 2, 57}}}; }

}  // namespace cantoscope::practice
