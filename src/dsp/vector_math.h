// Small numeric routines that inner loops share. None allocates.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "dsp/units.h"

namespace cantoscope {

/// These two sum in a fixed order, so every build rounds alike. `b` may be longer.
float dot(std::span<const float> a, std::span<const float> b) noexcept;
float total(std::span<const float> values) noexcept;
/// 0 if there are none.
float largestMagnitude(std::span<const float> values) noexcept;
/// `powerToDecibels` of each, after `added` is added to it, to within 0.0001 dB.
void powersToDecibels(std::span<const float> powers, std::span<Decibels> levels, float added = 0) noexcept;
/// Lists the values that are above the one before and not below the one after, and returns how many.
/// `places` has room for half of them, and one more.
size_t findSummits(std::span<const float> values, std::span<uint16_t> places) noexcept;

inline float meanPower(std::span<const float> samples) noexcept {
    return samples.empty() ? 0 : dot(samples, samples) / static_cast<float>(samples.size());
}

struct Vertex {
    /// From the middle point, in points; within ±0.5 when the middle one is the highest.
    float offset;
    float height;
};

/// The top of the parabola through three evenly spaced values, or the middle value if they do not curve downwards.
inline Vertex parabolaVertex(float before, float middle, float after) noexcept {
    const float curvature = before - 2 * middle + after;
    if (curvature >= 0) return {0, middle};
    const float offset = 0.5F * (before - after) / curvature;
    return {offset, middle - 0.25F * (before - after) * offset};
}

/// The value at `offset` from `middle` on the curve through it and its two neighbours on each side.
inline float interpolateQuartic(const float* middle, float offset) noexcept {
    const float odd1 = middle[1] - middle[-1];
    const float odd2 = middle[2] - middle[-2];
    const float even1 = middle[1] + middle[-1] - 2 * middle[0];
    const float even2 = middle[2] + middle[-2] - 2 * middle[0];
    const float x = offset;
    return middle[0] + x * ((8 * odd1 - odd2) / 12 + x * ((16 * even1 - even2) / 24 +
                                                          x * ((odd2 - 2 * odd1) / 12 + x * (even2 - 4 * even1) / 24)));
}

}  // namespace cantoscope
