// Hermes's subharmonic summation: each spectral peak votes for the pitches of which it could be a harmonic.
#pragma once

#include "voice/pitch/melody/peak_spectrum.h"

namespace cantoscope {

struct SalientPitch {
    Hertz f0 = 0;
    /// Its sum as a share of the frame's highest.
    float salience = 0;
    /// Weninger et al.'s probability of voicing: 1 less the mean of all sums over this one.
    float voicing = 0;
};

/// Does not allocate.
class SubharmonicSum {
public:
    static constexpr int stepsPerOctave = 60;
    static constexpr size_t mostPitches = 14;

    /// The highest sums, from the highest down; valid until the next call. A long window resolves the instruments'
    /// partials, and a short one a voice that moves, so the peaks of both vote.
    std::span<const SalientPitch> find(const PeakSpectrum& longer, const PeakSpectrum& shorter) noexcept;

private:
    static constexpr int steps = 294;

    void vote(const PeakSpectrum& spectrum) noexcept;

    /// From `lowestPitch` up.
    std::array<float, steps> sums_{};
    std::array<SalientPitch, steps / 2> pitches_{};
};

}  // namespace cantoscope
