// Tells a held note from the way between notes.
#pragma once

#include "dsp/history.h"
#include "voice/frame.h"

namespace cantoscope {

/// Causal: it sees only the frames so far. Vibrato and slow glides count as held. Only the constructor allocates.
class SteadinessGate {
public:
    /// True when the frame lies in a vowel on a held pitch; false in silence, consonants, onsets and transitions.
    bool next(const Frame& frame) noexcept;

private:
    /// A little more than one cycle of the slowest vibrato.
    static constexpr int memory = 28;

    Recent<Semitones> notes_{memory + 1};
    Recent<Decibels> levels_{memory + 1, silenceLevel};
    /// Frames since the voice began.
    int64_t voicedFor_ = 0;
};

}  // namespace cantoscope
