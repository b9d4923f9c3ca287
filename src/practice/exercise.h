// What a singer is asked to sing.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "dsp/range.h"
#include "voice/frame.h"

namespace cantoscope::practice {

// Pitches in this layer are sounding notes, 69 being the singer's A4 reference, so an exercise fits any tuning.

inline Semitones noteOf(Hertz frequency, Hertz a4) noexcept { return 69 + centsBetween(a4, frequency) / 100; }

enum class RegisterGoal : uint8_t { Any, Chest, Head };
enum class VibratoGoal : uint8_t { Any, Straight, Vibrato };

struct TargetNote {
    /// From the start of the first target.
    Seconds start = 0;
    Seconds end = 0;
    Semitones pitch = 60;
    /// Makes the note a glide: a straight line, in semitones, from `pitch` to here.
    std::optional<Semitones> endPitch;
    RegisterGoal registerGoal = RegisterGoal::Any;
    VibratoGoal vibratoGoal = VibratoGoal::Any;
    /// `Vowel::None` for any.
    Vowel vowel = Vowel::None;

    Seconds length() const noexcept { return end - start; }
    /// `time` counts as `start` does. Level before and after the note.
    Semitones pitchAt(Seconds time) const noexcept {
        const auto share = static_cast<float>(std::clamp((time - start) / length(), 0.0, 1.0));
        return std::lerp(pitch, endPitch.value_or(pitch), share);
    }
    bool operator==(const TargetNote&) const = default;
};

/// A teacher's line, to be drawn and sung over. It is never scored against.
struct Contour {
    /// Point i lies i * step after the start of the first target.
    Seconds step = 0.02;
    /// 0 where the voice rests. Empty when there is no line.
    std::vector<Semitones> pitches;

    bool operator==(const Contour&) const = default;
};

struct Exercise {
    /// UTF-8 in any script, as a teacher may have written them.
    std::string title;
    std::string instructions;
    /// Beats a minute, for the count-in and the metronome.
    int tempo = 80;
    /// In order of time and without overlap; the first starts at 0.
    std::vector<TargetNote> notes;
    Contour contour;

    Seconds duration() const noexcept { return notes.empty() ? 0 : notes.back().end; }
    Seconds beat() const noexcept { return 60.0 / tempo; }
    bool operator==(const Exercise&) const = default;
};

/// Whole notes, both included.
struct NoteRange {
    int lowest = 0;
    int highest = 0;

    int span() const noexcept { return highest - lowest; }
    bool contains(NoteRange other) const noexcept { return lowest <= other.lowest && other.highest <= highest; }
    bool operator==(const NoteRange&) const = default;
};

/// The notes whose pitch can be followed, A1 to G6.
inline constexpr NoteRange trackedRange{33, 91};

/// B4. Vowels cannot be told apart above it.
inline constexpr int highestVowelNote = 71;

/// The lowest and the highest target, to the nearest note. Needs at least one note.
NoteRange rangeOf(const Exercise& exercise);

/// Moves the targets and the contour. Everything else stays, register goals too.
Exercise transposed(Exercise exercise, int semitones);

struct RangeFit {
    int semitones = 0;
    /// False when the exercise is wider than the range: it then sticks out evenly at both ends.
    bool fits = true;
};

/// Keeps the key if some octave of it fits, and otherwise changes the key as little as it can.
RangeFit fitToRange(const Exercise& exercise, NoteRange range);

}  // namespace cantoscope::practice
