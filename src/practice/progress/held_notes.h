// The notes that a voice really held, and the range that they span.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "voice/analysis.h"

namespace cantoscope::practice {

struct HeldNote {
    Note note;
    /// Its voiced frames, in the analysis that it came from.
    std::vector<Frame> frames;
    Decibels level = silenceLevel;

    Semitones pitch() const { return toSemitones(note.pitch); }
    Seconds length() const { return frameTime(frames.size()); }
};

/// Counted from A4 = 440 Hz.
struct PitchSpan {
    Semitones low = 0;
    Semitones high = 0;
};

/// The notes of at least `shortest`, in order of time, without creak, noise, faint hum and slips of an octave.
std::vector<HeldNote> findHeldNotes(const Analysis& analysis, Seconds shortest);

/// A note far from all the others counts only if it was held long. Empty without notes.
std::optional<PitchSpan> spanOf(std::span<const HeldNote> notes);

/// The value that `share` of the others lie under. `values` must not be empty.
float quantileOf(std::vector<float> values, float share);

}  // namespace cantoscope::practice
