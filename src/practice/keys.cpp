#include "practice/keys.h"

#include <numeric>

namespace cantoscope::practice {
namespace {

/// Most voices, low and high, change between D4 and F#4.
constexpr Semitones lowestUsualPassaggio = 62;
constexpr Semitones highestUsualPassaggio = 66;
/// Both registers reach this many semitones past the passaggio.
constexpr int registerOverlap = 3;
/// A crossing starts and turns at least this many semitones from the passaggio.
constexpr int crossingMargin = 2;

Keys keysWithin(NoteRange keys, Semitones wanted) {
    return {keys.lowest, keys.highest, std::clamp(static_cast<int>(std::lround(wanted)), keys.lowest, keys.highest)};
}

}  // namespace

Semitones passaggioOf(const Singer& singer) {
    if (singer.passaggio) return *singer.passaggio;
    const NoteRange range = singer.range.value_or(defaultRange);
    // A bass's lowest note is about E2, and a soprano's an octave and a half higher.
    const float voiceHeight = std::clamp(static_cast<float>(range.lowest - 40) / 18, 0.0F, 1.0F);
    return singer.range ? std::round(std::lerp(lowestUsualPassaggio, highestUsualPassaggio, voiceHeight))
                        : std::midpoint(lowestUsualPassaggio, highestUsualPassaggio);
}

Result<Keys> keysFor(ExerciseKind kind, const Singer& singer) {
    const NoteRange range = singer.range.value_or(defaultRange);
    const int span = rangeOf(makeExercise(kind, 0)).span();
    NoteRange keys{std::max(range.lowest, trackedRange.lowest), std::min(range.highest, trackedRange.highest) - span};
    if (keys.span() < 0) {
        return Failure{"this exercise spans " + std::to_string(span) + " semitones, and your range " +
                       std::to_string(std::max(keys.span() + span, 0))};
    }
    if (kind == ExerciseKind::ChestThenHead || kind == ExerciseKind::Passaggio) {
        const Semitones passaggio = passaggioOf(singer);
        const auto centre = static_cast<int>(std::lround(passaggio));
        const NoteRange around = span == 0 ? NoteRange{centre - registerOverlap, centre + registerOverlap}
                                           : NoteRange{centre + crossingMargin - span, centre - crossingMargin};
        keys = {std::max(keys.lowest, around.lowest), std::min(keys.highest, around.highest)};
        if (keys.span() >= 0) return keysWithin(keys, passaggio - static_cast<float>(span) / 2);
        return Failure{singer.passaggio ? "your range does not reach far enough to both sides of your passaggio"
                                        : "your range does not reach both sides of where most voices change register"};
    }
    if (kind == ExerciseKind::FiveVowels && keys.lowest <= highestVowelNote) {
        keys.highest = std::min(keys.highest, highestVowelNote);
    }
    // Low but off the bottom, with room to step up.
    return keysWithin(keys, static_cast<float>(keys.lowest) + std::min(static_cast<float>(keys.span()) / 3, 7.0F));
}

}  // namespace cantoscope::practice
