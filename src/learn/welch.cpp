#include "learn/welch.h"

#include <cmath>
#include <numeric>

namespace cantoscope {
namespace {

struct SampleMean {
    explicit SampleMean(std::span<const float> sample)
        : count(static_cast<double>(sample.size())), value(std::accumulate(sample.begin(), sample.end(), 0.0) / count) {
        for (const float x : sample) variance += (x - value) * (x - value) / (count * (count - 1));
    }

    double count;
    double value;
    /// Of the mean, not of the sample.
    double variance = 0;
};

/// The regularised incomplete beta function, by its hypergeometric series on the side where that converges fast.
double incompleteBeta(double x, double a, double b) {
    const bool mirrored = x > (a + 1) / (a + b + 2);
    if (mirrored) {
        x = 1 - x;
        std::swap(a, b);
    }
    double sum = 0;
    double term = 1;
    for (int n = 0; term > 1e-14 * sum; ++n) {
        sum += term;
        term *= x * (a + b + n) / (a + 1 + n);
    }
    const double logBeta = std::lgamma(a) + std::lgamma(b) - std::lgamma(a + b);
    const double value = std::exp(a * std::log(x) + b * std::log1p(-x) - logBeta) * sum / a;
    return mirrored ? 1 - value : value;
}

}  // namespace

double twoSidedP(double t, double freedom) { return incompleteBeta(freedom / (freedom + t * t), freedom / 2, 0.5); }

WelchResult welchTest(std::span<const float> first, std::span<const float> second) {
    if (first.size() < 2 || second.size() < 2) return {};
    const SampleMean a(first);
    const SampleMean b(second);
    const double variance = a.variance + b.variance;
    if (variance <= 0) return {};
    const double t = (a.value - b.value) / std::sqrt(variance);
    const double freedom =
        variance * variance / (a.variance * a.variance / (a.count - 1) + b.variance * b.variance / (b.count - 1));
    return {t, twoSidedP(t, freedom)};
}

}  // namespace cantoscope
