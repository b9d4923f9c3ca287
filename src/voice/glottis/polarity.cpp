#include "voice/glottis/polarity.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr size_t polarityOrder = FlowSlopeModel::order;
/// What one step keeps of the past.
constexpr float polarityMemory = 0.998F;
/// Sound that is 30 dB under the recent voice, or 90 dB under full scale, is the room's.
constexpr float softestShareHeard = 1e-3F;
constexpr float softestPowerHeard = 1e-9F;

using PolarityStretch = std::array<float, PolarityDetector::windowLength - 2 * polarityOrder>;

void removeMean(PolarityStretch& signal) noexcept {
    const float mean = std::accumulate(signal.begin(), signal.end(), 0.0F) / static_cast<float>(signal.size());
    for (float& sample : signal) sample -= mean;
}

/// How far below zero `signal` lies, in units of its RMS, at the moments when `emphasis` is large.
float depthUnder(const PolarityStretch& emphasis, const PolarityStretch& signal) noexcept {
    PolarityStretch weights{};
    for (size_t n = 0; n < weights.size(); ++n) weights[n] = emphasis[n] * emphasis[n];
    return -dot(weights, signal) / (dot(emphasis, emphasis) * std::sqrt(meanPower(signal)) + 1e-30F);
}

}  // namespace

void PolarityDetector::hear(std::span<const float> window) noexcept {
    const float power = meanPower(window);
    loudestPower_ = std::max(power, loudestPower_ * polarityMemory);
    if (power < std::max(softestPowerHeard, softestShareHeard * loudestPower_)) return;

    PolarityStretch flowSlope{};
    model_.fit(window).residual(window.first(windowLength - polarityOrder), flowSlope);
    PolarityStretch sound{};
    std::copy_n(window.begin() + polarityOrder, sound.size(), sound.begin());
    removeMean(flowSlope);
    removeMean(sound);
    PolarityStretch excitation{};
    for (size_t n = 1; n < excitation.size(); ++n) excitation[n] = flowSlope[n] - flowSlope[n - 1];

    // The flow is falling when the tract is excited. The two skewnesses say the same, and fail on different voices.
    const float vote =
        depthUnder(excitation, flowSlope) + 0.5F * depthUnder(flowSlope, flowSlope) + 0.25F * depthUnder(sound, sound);
    evidence_ = polarityMemory * evidence_ + std::sqrt(power) * vote;
    weight_ = polarityMemory * weight_ + std::sqrt(power);
}

}  // namespace cantoscope
