#include "voice/glottis/mean_pulse.h"

#include <numeric>

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr int mostCyclesAveraged = 5;
/// The share of the cycles' power that their mean must keep. The mean of five cycles of noise keeps a fifth.
constexpr float leastCycleAgreement = 0.6F;

/// Positive when the flow is upright. Its slope then dips sharply at closure, and jumps back up.
float uprightness(const GlottalPulse& slope) noexcept {
    GlottalPulse jump{};
    for (size_t i = 0; i < pulsePoints; ++i) jump[i] = slope[(i + 2) % pulsePoints] - slope[i];
    const auto skewness = [](const GlottalPulse& values) {
        float cubes = 0;
        for (const float value : values) cubes += value * value * value;
        return cubes / pulsePoints / std::pow(meanPower(values), 1.5F);
    };
    return skewness(jump) - skewness(slope);
}

}  // namespace

std::optional<GlottalPulse> meanPulse(std::span<const float> flowSlope, float period) noexcept {
    const auto length = static_cast<float>(flowSlope.size());
    const int cycles = std::min(mostCyclesAveraged, static_cast<int>((length - 6) / period));
    if (cycles < 3) return std::nullopt;

    GlottalPulse slope{};
    float power = 0;
    const float start = (length - static_cast<float>(cycles) * period) / 2;
    for (size_t point = 0; point < cycles * pulsePoints; ++point) {
        const float position = start + static_cast<float>(point) * period / pulsePoints;
        const float nearest = std::round(position);
        const float value = interpolateQuartic(&flowSlope[static_cast<size_t>(nearest)], position - nearest);
        slope[point % pulsePoints] += value / static_cast<float>(cycles);
        power += value * value / static_cast<float>(cycles * pulsePoints);
    }
    const float drift = std::accumulate(slope.begin(), slope.end(), 0.0F) / pulsePoints;
    for (float& value : slope) value -= drift;
    if (!(meanPower(slope) > leastCycleAgreement * power)) return std::nullopt;
    const float scale = std::copysign(1 / std::sqrt(power), uprightness(slope));
    for (float& value : slope) value *= scale;

    const size_t closure = std::min_element(slope.begin(), slope.end()) - slope.begin();
    std::rotate(slope.begin(), slope.begin() + (closure + pulsePoints - pulseClosure) % pulsePoints, slope.end());
    GlottalPulse flow{};
    std::partial_sum(slope.begin(), slope.end(), flow.begin());
    const float lowest = *std::min_element(flow.begin(), flow.end());
    const float highest = *std::max_element(flow.begin(), flow.end());
    for (float& value : flow) value = (value - lowest) / (highest - lowest);
    return flow;
}

}  // namespace cantoscope
