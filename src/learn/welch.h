// Welch's t-test: whether two samples of unequal variance differ in their means.
#pragma once

#include <span>

namespace cantoscope {

struct WelchResult {
    /// Positive when the first sample has the higher mean.
    double t = 0;
    /// Two-sided.
    double p = 1;
};

/// The chance of a value at least as far from 0 as `t`, under Student's distribution.
double twoSidedP(double t, double freedom);

/// Finds no difference if either sample has under two values, or if neither varies.
WelchResult welchTest(std::span<const float> first, std::span<const float> second);

}  // namespace cantoscope
