// The arithmetic that the marks share.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace cantoscope::practice {

/// 0 for no values.
inline float medianOf(std::vector<float> values) {
    if (values.empty()) return 0;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

/// 100 at `full` and beyond, 0 at `none` and beyond, and a straight line between.
inline int pointsBetween(float value, float full, float none) {
    return static_cast<int>(std::lround(100 * std::clamp((value - none) / (full - none), 0.0F, 1.0F)));
}

}  // namespace cantoscope::practice
