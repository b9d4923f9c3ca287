#include "dsp/lpc.h"

#include <algorithm>

#include "dsp/lanes.h"
#include "dsp/vector_math.h"

namespace cantoscope {

void Predictor::residual(std::span<const float> input, std::span<float> output) const noexcept {
    const size_t past = input.size() - output.size();
    const auto oneAt = [&](size_t n) {
        output[n] = input[past + n];
        for (size_t lag = 1; lag <= std::min(order, past + n); ++lag) output[n] += a[lag] * input[past + n - lag];
    };
    size_t n = 0;
    for (; n < output.size() && past + n < order; ++n) oneAt(n);
    for (; n + 2 * laneCount <= output.size(); n += 2 * laneCount) {
        const float* here = &input[past + n];
        Lanes first = loadLanes(here);
        Lanes second = loadLanes(here + laneCount);
        for (size_t lag = 1; lag <= order; ++lag) {
            first += a[lag] * loadLanes(here - lag);
            second += a[lag] * loadLanes(here + laneCount - lag);
        }
        storeLanes(&output[n], first);
        storeLanes(&output[n + laneCount], second);
    }
    for (; n < output.size(); ++n) oneAt(n);
}

// The method of Durand and Kerner, which moves all roots at once.
std::array<std::complex<double>, Predictor::highestOrder> Predictor::poles() const noexcept {
    std::array<std::complex<double>, highestOrder> roots{};
    for (size_t i = 0; i < order; ++i) {
        roots[i] = std::polar(0.95, 6.283 * (static_cast<double>(i) + 0.3) / static_cast<double>(order));
    }
    for (int round = 0; round < 100; ++round) {
        double moved = 0;
        for (size_t i = 0; i < order; ++i) {
            std::complex<double> value = 1;
            std::complex<double> distances = 1;
            for (size_t j = 0; j < order; ++j) {
                value = value * roots[i] + static_cast<double>(a[j + 1]);
                if (j != i) distances *= roots[i] - roots[j];
            }
            const std::complex<double> step = value * std::conj(distances) / (std::norm(distances) + 1e-300);
            roots[i] -= step;
            moved += std::norm(step);
        }
        if (moved < 1e-14) break;
    }
    return roots;
}

// The recursion of Levinson and Durbin.
Predictor fitPredictor(std::span<const float> windowed, size_t order, double noiseFloor) noexcept {
    std::array<double, Predictor::highestOrder + 1> correlation{};
    for (size_t lag = 0; lag <= order && lag < windowed.size(); ++lag) {
        correlation[lag] = dot(windowed.subspan(lag), windowed);
    }
    std::array<double, Predictor::highestOrder + 1> a{1};
    double error = correlation[0] * (1 + noiseFloor);
    for (size_t i = 1; i <= order && error > 1e-30; ++i) {
        double sum = 0;
        for (size_t j = 0; j < i; ++j) sum += a[j] * correlation[i - j];
        const double reflection = -sum / error;
        if (!(std::abs(reflection) < 1)) break;
        for (size_t j = 0; 2 * j <= i; ++j) {
            const double low = a[j];
            const double high = a[i - j];
            a[j] = low + reflection * high;
            a[i - j] = high + reflection * low;
        }
        error *= 1 - reflection * reflection;
    }
    Predictor predictor{.order = order};
    std::transform(a.begin(), a.end(), predictor.a.begin(), [](double value) { return static_cast<float>(value); });
    return predictor;
}

}  // namespace cantoscope
