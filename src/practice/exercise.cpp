#include "practice/exercise.h"

#include <tuple>

namespace cantoscope::practice {

NoteRange rangeOf(const Exercise& exercise) {
    Semitones lowest = exercise.notes.front().pitch;
    Semitones highest = lowest;
    for (const TargetNote& note : exercise.notes) {
        lowest = std::min({lowest, note.pitch, note.endPitch.value_or(note.pitch)});
        highest = std::max({highest, note.pitch, note.endPitch.value_or(note.pitch)});
    }
    return {static_cast<int>(std::lround(lowest)), static_cast<int>(std::lround(highest))};
}

Exercise transposed(Exercise exercise, int semitones) {
    const auto shift = static_cast<Semitones>(semitones);
    for (TargetNote& note : exercise.notes) {
        note.pitch += shift;
        if (note.endPitch) *note.endPitch += shift;
    }
    for (Semitones& pitch : exercise.contour.pitches) {
        if (pitch > 0) pitch += shift;
    }
    return exercise;
}

RangeFit fitToRange(const Exercise& exercise, NoteRange range) {
    const NoteRange own = rangeOf(exercise);
    const int least = range.lowest - own.lowest;
    const int most = range.highest - own.highest;
    if (least > most) return {(least + most) / 2, false};
    const auto cost = [](int shift) { return std::tuple(std::abs(std::remainder(shift, 12)), std::abs(shift)); };
    int best = least;
    for (int shift = least; shift <= most; ++shift) {
        if (cost(shift) < cost(best)) best = shift;
    }
    return {best, true};
}

}  // namespace cantoscope::practice
