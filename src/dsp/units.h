// Units, and conversions between them.
#pragma once

#include <algorithm>
#include <cmath>

namespace cantoscope {

using Hertz = float;
using Cents = float;
/// Relative to full scale unless said otherwise.
using Decibels = float;
/// Double, because a float cannot tell neighbouring samples apart after a few minutes.
using Seconds = double;
/// MIDI note number with a fraction: 69 is A4.
using Semitones = float;

inline constexpr double pi = 3.14159265358979323846;
inline constexpr Hertz concertA = 440;
inline constexpr Decibels silenceLevel = -120;
inline constexpr float silencePower = 1e-12F;

inline Semitones toSemitones(Hertz frequency) noexcept { return 69 + 12 * std::log2(frequency / concertA); }
inline Hertz toHertz(Semitones note) noexcept { return concertA * std::exp2((note - 69) / 12); }
inline Cents centsBetween(Hertz from, Hertz to) noexcept { return 1200 * std::log2(to / from); }

/// Never below `silenceLevel`.
inline Decibels powerToDecibels(float power) noexcept { return 10 * std::log10(std::max(power, silencePower)); }
inline float decibelsToGain(Decibels level) noexcept { return std::pow(10.0F, level / 20); }

}  // namespace cantoscope
