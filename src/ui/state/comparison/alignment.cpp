#include "ui/state/comparison/alignment.h"

#include "ui/state/comparison/assignment_text.h"
#include "ui/state/room/attempt.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

/// A cough or a word may give a shorter one.
constexpr Seconds shortestOpeningNote = 0.15;
/// Up to a fifth apart, two takes are taken to be in different keys and are left so.
constexpr Semitones widestKeyChange = 8;

/// Here and in `meanNoteOf` there is at least one note.
Seconds openingOf(std::span<const Note> notes) {
    for (const Note& note : notes) {
        if (note.end - note.start >= shortestOpeningNote) return note.start;
    }
    return notes.front().start;
}

Semitones meanNoteOf(std::span<const Note> notes) {
    double sum = 0;
    Seconds sung = 0;
    for (const Note& note : notes) {
        sum += toSemitones(note.pitch) * (note.end - note.start);
        sung += note.end - note.start;
    }
    return static_cast<Semitones>(sum / sung);
}

std::string pitchShiftText(int semitones) {
    const bool octaves = semitones % 12 == 0;
    const int count = std::abs(semitones) / (octaves ? 12 : 1);
    return std::to_string(count) + (octaves ? " octave" : " semitone") + (count == 1 ? "" : "s") +
           (semitones > 0 ? " up" : " down");
}

/// Where an exercise lies in a take.
struct ExercisePlacement {
    std::vector<practice::TargetNote> written;
    Alignment inTake;
};

std::optional<ExercisePlacement> exercisePlacementOf(const std::map<std::string, std::string>& annotations,
                                                     Seconds shift) {
    if (const auto text = annotations.find(attemptAnnotation); text != annotations.end()) {
        const auto attempt = parseAttempt(text->second, shift);
        if (!attempt) return std::nullopt;
        const Plan& plan = attempt->plan;
        return ExercisePlacement{plan.written.notes, {attempt->offset, 100.0 / plan.pace, plan.shift}};
    }
    if (const auto text = annotations.find(assignmentAnnotation); text != annotations.end()) {
        const auto model = parseAssignment(text->second);
        if (model) return ExercisePlacement{model->exercise.notes, {model->number / 100.0 - shift}};
    }
    return std::nullopt;
}

}  // namespace

std::optional<Alignment> alignByExercise(const event::TakeDetails& shown, const event::OtherTake& other) {
    const auto inShown = exercisePlacementOf(shown.annotations, shown.annotationShift);
    const auto inOther = exercisePlacementOf(other.annotations, other.annotationShift);
    if (!inShown || !inOther || inShown->written != inOther->written) return std::nullopt;
    const Alignment back = inOther->inTake.swapped();
    const Alignment& forth = inShown->inTake;
    return Alignment{forth.toShown(back.offset), forth.stretch * back.stretch, forth.semitones + back.semitones};
}

Alignment alignByFirstNote(std::span<const Note> shown, std::span<const Note> other) {
    if (shown.empty() || other.empty()) return {};
    const Semitones apart = meanNoteOf(shown) - meanNoteOf(other);
    return {.offset = openingOf(shown) - openingOf(other),
            .semitones = std::abs(apart) > widestKeyChange ? 12 * static_cast<int>(std::lround(apart / 12)) : 0};
}

std::string alignmentText(const Alignment& alignment) {
    std::string words;
    const auto add = [&words](const std::string& part) { words += (words.empty() ? "" : ", ") + part; };
    if (alignment.semitones != 0) add(pitchShiftText(alignment.semitones));
    if (std::abs(alignment.offset) >= 0.005) {
        add(decimalText(static_cast<float>(std::abs(alignment.offset)), 2) +
            (alignment.offset > 0 ? " s later" : " s earlier"));
    }
    if (std::abs(alignment.stretch - 1) >= 0.005)
        add("at " + percentText(static_cast<float>(1 / alignment.stretch)) + " speed");
    return words;
}

}  // namespace cantoscope::ui
