// Analyses made of held notes with known readings, for the tests of progress.
#pragma once

#include "voice/analysis.h"

namespace cantoscope {

struct SteadyTone {
    Semitones pitch;
    float registerScore = -0.8F;
    Seconds length = 1;
    Decibels level = -20;
    float periodicity = 0.95F;
    /// The silence that follows.
    Seconds rest = 0.2;
};

inline Analysis takeOfTones(const std::vector<SteadyTone>& tones) {
    Analysis take;
    const auto append = [&take](Seconds length, const Frame& frame) {
        take.frames.insert(take.frames.end(), std::lround(length * framesPerSecond), frame);
        take.duration = frameTime(take.frames.size());
    };
    for (const SteadyTone& tone : tones) {
        const Hertz pitch = toHertz(tone.pitch);
        take.notes.push_back({take.duration, take.duration + tone.length, pitch, tone.registerScore});
        append(tone.length, {.f0 = pitch,
                             .periodicity = tone.periodicity,
                             .level = tone.level,
                             .peak = tone.level + 6,
                             .registerScore = tone.registerScore,
                             .steady = true});
        append(tone.rest, {});
    }
    return take;
}

/// Every semitone from `low` to `high`, in head voice from `firstHead` up.
inline std::vector<SteadyTone> chromaticTones(int low, int high, int firstHead) {
    std::vector<SteadyTone> tones;
    for (int note = low; note <= high; ++note)
        tones.push_back({static_cast<Semitones>(note), note < firstHead ? -0.8F : 0.8F});
    return tones;
}

}  // namespace cantoscope
