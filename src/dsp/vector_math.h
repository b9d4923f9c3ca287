// Small numeric routines that inner loops share. None allocates.
#pragma once

#include <array>
#include <span>

namespace cantoscope {

/// Sums in eight fixed lanes, so that compilers vectorise it and every build rounds alike. `b` may be longer.
inline float dot(std::span<const float> a, std::span<const float> b) noexcept {
    std::array<float, 8> lanes{};
    const size_t whole = a.size() - a.size() % lanes.size();
    for (size_t i = 0; i < whole; i += lanes.size()) {
        for (size_t lane = 0; lane < lanes.size(); ++lane) lanes[lane] += a[i + lane] * b[i + lane];
    }
    for (size_t i = whole; i < a.size(); ++i) lanes[0] += a[i] * b[i];
    return ((lanes[0] + lanes[4]) + (lanes[1] + lanes[5])) + ((lanes[2] + lanes[6]) + (lanes[3] + lanes[7]));
}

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
