#include "voice/glottis/closure_dip.h"

#include "dsp/vector_math.h"
#include "voice/glottis/zero_frequency_filter.h"

namespace cantoscope {
namespace {

/// In periods from the crossing.
constexpr float earliestDip = -0.33F;
constexpr float latestDip = 0.33F;
/// A dip scores its depth, plus this much of the flow slope's just before it, each in units of the cycle's RMS. The
/// ringing of the first formant may dip deeper than the closure, but leaves no trace in the flow.
constexpr float flowSlopeWeight = 0.5F;
constexpr int flowSlopeLead = 6;
/// What a period of distance from the usual place costs.
constexpr float dipDistanceCost = 2;
/// The share of a closure's lag that goes into the usual one.
constexpr float lagUptake = 0.3F;
/// Half the width of the triangle that smooths away the ripple of the upper formants, in samples.
constexpr int dipSmoothing = 2;
/// Samples around the cycle that the smoothing and the lead may read.
constexpr int dipMargin = 8;

}  // namespace

void DipFinder::prepare(const SampleHistory& sound, int64_t centre, float period, float polarity) noexcept {
    tract_ = model_.fit(sound.around(centre, FlowSlopeModel::windowLength));
    period_ = period;
    polarity_ = polarity;
}

double DipFinder::closureNear(const SampleHistory& sound, double crossing, bool voiced) noexcept {
    const int length = static_cast<int>(period_) + 2 * dipMargin;
    const int64_t first = std::llround(crossing) - length / 2;
    const auto wave = sound.stretch(first, length);
    std::array<float, longestSourcePeriod + 2 * dipMargin> buffer{};
    const auto flowSlope = std::span(buffer).first(length);
    tract_.residual(sound.stretch(first - static_cast<int64_t>(tract_.order), length + tract_.order), flowSlope);
    const float waveScale = -polarity_ / std::sqrt(meanPower(wave) + 1e-20F);
    const float slopeScale = -polarity_ / std::sqrt(meanPower(flowSlope) + 1e-20F);

    const auto depthAt = [&](int n) {
        float sum = 0;
        for (int k = -dipSmoothing; k <= dipSmoothing; ++k) {
            sum += static_cast<float>(dipSmoothing + 1 - std::abs(k)) * wave[n + k];
        }
        return waveScale * sum / ((dipSmoothing + 1) * (dipSmoothing + 1));
    };
    const int lead = std::min(flowSlopeLead, static_cast<int>(period_ / 6));
    const auto fallBefore = [&](int n) {
        float fall = slopeScale * flowSlope[n];
        for (int k = 1; k <= lead; ++k) fall = std::max(fall, slopeScale * flowSlope[n - k]);
        return fall;
    };

    const auto middle = static_cast<float>(crossing - static_cast<double>(first));
    float bestLag = usualLag_;
    float bestScore = -1e30F;
    auto n = static_cast<int>(std::lround(middle + earliestDip * period_));
    for (float before = depthAt(n - 1), here = depthAt(n); static_cast<float>(n) <= middle + latestDip * period_; ++n) {
        const float after = depthAt(n + 1);
        if (here > before && here >= after) {
            const Vertex dip = parabolaVertex(before, here, after);
            const float lag = (static_cast<float>(n) + dip.offset - middle) / period_;
            const float score =
                dip.height + flowSlopeWeight * fallBefore(n) - dipDistanceCost * std::abs(lag - usualLag_);
            if (score > bestScore) bestLag = lag;
            bestScore = std::max(bestScore, score);
        }
        before = here;
        here = after;
    }
    if (voiced) usualLag_ = std::lerp(usualLag_, bestLag, lagUptake);
    return crossing + bestLag * period_;
}

}  // namespace cantoscope
