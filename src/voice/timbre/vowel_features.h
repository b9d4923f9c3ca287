// The spectral envelope as the harmonics sample it. Unlike mel bands, it has no ripple at the pitch.
#pragma once

#include <array>
#include <span>

#include "voice/frame.h"

namespace cantoscope {

struct HarmonicLevels {
    static constexpr size_t most = 64;
    /// A little above the envelope's top, so that training can lower a voice.
    static constexpr Hertz highest = 5200;

    /// How many harmonics of `pitch` are kept.
    static size_t countFor(Hertz pitch) noexcept { return std::clamp<size_t>(highest / pitch, 1, most); }

    Hertz f0 = 0;
    size_t count = 0;
    std::array<Decibels, most> levels{};

    /// On straight lines between the harmonics, and flat beyond the first and the last. `count` is not 0.
    Decibels at(Hertz frequency) const noexcept;
};

/// `power` runs from 0 to half of `analysisRate`; `f0` is above 0. Each level is of the whole band round its harmonic,
/// so that vibrato, which smears the peak, does not lower it.
HarmonicLevels measureHarmonicLevels(std::span<const float> power, Hertz f0) noexcept;

inline constexpr size_t envelopePoints = 39;
/// The envelope, 1 at its peak, at points evenly spaced in mels, then the pitch, which says how well it is sampled.
using VowelFeatures = std::array<float, envelopePoints + 1>;

VowelFeatures vowelFeatures(const HarmonicLevels& harmonics) noexcept;

}  // namespace cantoscope
