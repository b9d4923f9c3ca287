#include "dsp/vector_math.h"

#include <numbers>

#include "dsp/lanes.h"

namespace cantoscope {
namespace {

/// Of positive, normal numbers.
Lanes naturalLogs(Lanes values) noexcept {
    constexpr int32_t bitsOfRootOfHalf = 0x3f3504f3;
    const auto bits = reinterpret_cast<WholeLanes>(values);
    const WholeLanes exponent = (bits - bitsOfRootOfHalf) >> 23;
    const auto mantissa = reinterpret_cast<Lanes>(bits - exponent * (1 << 23));
    // The series of 2 artanh(s), which for a mantissa between the roots of a half and of two is exact to 3e-8.
    const Lanes s = (mantissa - 1) / (mantissa + 1);
    const Lanes square = s * s;
    return __builtin_convertvector(exponent, Lanes) * std::numbers::ln2_v<float> +
           s * (2 + square * (2.0F / 3 + square * (2.0F / 5 + square * (2.0F / 7))));
}

}  // namespace

float dot(std::span<const float> a, std::span<const float> b) noexcept {
    const auto productAt = [&](size_t i) { return loadLanes(&a[i]) * loadLanes(&b[i]); };
    // Four sums, so that no addition waits for the one before.
    std::array<Lanes, 4> sums{};
    size_t i = 0;
    for (; i + 4 * laneCount <= a.size(); i += 4 * laneCount) {
        sums[0] += productAt(i);
        sums[1] += productAt(i + laneCount);
        sums[2] += productAt(i + 2 * laneCount);
        sums[3] += productAt(i + 3 * laneCount);
    }
    for (; i + laneCount <= a.size(); i += laneCount) sums[0] += productAt(i);
    float sum = sumOf((sums[0] + sums[1]) + (sums[2] + sums[3]));
    for (; i < a.size(); ++i) sum += a[i] * b[i];
    return sum;
}

float total(std::span<const float> values) noexcept {
    Lanes sums{};
    size_t i = 0;
    for (; i + laneCount <= values.size(); i += laneCount) sums += loadLanes(&values[i]);
    float sum = sumOf(sums);
    for (; i < values.size(); ++i) sum += values[i];
    return sum;
}

float largestMagnitude(std::span<const float> values) noexcept {
    Lanes most{};
    size_t i = 0;
    for (; i + laneCount <= values.size(); i += laneCount) {
        most =
            greaterOf(most, reinterpret_cast<Lanes>(reinterpret_cast<WholeLanes>(loadLanes(&values[i])) & INT32_MAX));
    }
    float largest = std::max({most[0], most[1], most[2], most[3]});
    for (; i < values.size(); ++i) largest = std::max(largest, std::abs(values[i]));
    return largest;
}

void powersToDecibels(std::span<const float> powers, std::span<Decibels> levels, float added) noexcept {
    size_t i = 0;
    for (; i + laneCount <= powers.size(); i += laneCount) {
        const Lanes audible = greaterOf(loadLanes(&powers[i]) + added, allLanes(silencePower));
        storeLanes(&levels[i], 10 * std::numbers::log10e_v<float> * naturalLogs(audible));
    }
    for (; i < powers.size(); ++i) levels[i] = powerToDecibels(powers[i] + added);
}

size_t findSummits(std::span<const float> values, std::span<uint16_t> places) noexcept {
    size_t count = 0;
    // Without branches, which a noisy spectrum would mislead at every third step.
    for (size_t i = 1; i + 1 < values.size(); ++i) {
        places[count] = static_cast<uint16_t>(i);
        count += static_cast<size_t>(values[i] > values[i - 1]) & static_cast<size_t>(values[i] >= values[i + 1]);
    }
    return count;
}

}  // namespace cantoscope
