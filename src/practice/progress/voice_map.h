// Where a voice has sung, by note, level and register, and where that puts its passaggio.
#pragma once

#include <map>

#include "practice/progress/digest.h"

namespace cantoscope::practice {

struct VoiceMap {
    /// By MIDI number, then by level step.
    std::map<int, std::map<int, RegisterFrames>> notes;

    /// `shift` is added to pitches at A4 = 440 Hz, to count them from another reference.
    void add(const Digest& digest, Semitones shift = 0);
};

struct Passaggio {
    enum class Finding {
        Found,
        /// Too few notes are surely in this register, or in either.
        LacksChest,
        LacksHead,
        LacksBoth,
        /// Chest ends at `low` and head starts at `high`, with little singing between.
        Gap,
        /// The registers do not part by pitch.
        Mingled
    };
    Finding finding = Finding::LacksBoth;
    /// For `Found` and `Gap`: the last note that is clearly chest, and the first that is clearly head.
    int low = 0;
    int high = 0;

    bool found() const { return finding == Finding::Found; }
    int middle() const { return (low + high + 1) / 2; }
};

Passaggio findPassaggio(const VoiceMap& map);

}  // namespace cantoscope::practice
