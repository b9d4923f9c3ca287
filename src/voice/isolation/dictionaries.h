// The fixed spectra from which the voice's model is built, and the time-frequency grid they lie on.
#pragma once

#include "voice/frame.h"
#include "voice/isolation/rows.h"

namespace cantoscope {

/// A Hann window of 60 ms, every 20 ms.
inline constexpr size_t separationHop = size_t{2} * hopSamples;
inline constexpr size_t separationWindow = 3 * separationHop;
/// All but the one at half the sampling rate.
inline constexpr size_t separationBins = separationWindow / 2;

/// Comb 0 has the pitch `lowestPitch`.
inline constexpr size_t combsPerSemitone = 6;
size_t combNearest(Hertz pitch) noexcept;

struct VoiceDictionaries {
    VoiceDictionaries();

    /// The magnitude spectrum of a glottal source (KLGLOTT88) at each pitch, up to `highestPitch`.
    Rows combs;
    /// Overlapping bumps, of which every vocal tract filter is a sum; so no filter can follow single harmonics.
    Rows bumps;
};

}  // namespace cantoscope
