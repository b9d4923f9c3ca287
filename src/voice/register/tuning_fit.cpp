#include "voice/register/tuning_fit.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

/// The prior's standard deviations: of the bias in log-odds, and of each weight in log-odds a decibel.
constexpr float tuningBiasSpread = 3;
constexpr float tuningWeightSpread = 0.08F;
constexpr int tuningSweeps = 150;

}  // namespace

PersonalTuning fitTuning(std::span<const LabelledTone> tones) {
    std::array<float, 2> classWeights{};
    for (const LabelledTone& tone : tones) classWeights[tone.head] += tone.weight;
    const float total = classWeights[0] + classWeights[1];
    const auto weightOf = [&](const LabelledTone& tone) { return tone.weight * total / 2 / classWeights[tone.head]; };

    HarmonicBalance centre{};
    std::vector<float> logOdds;
    for (const LabelledTone& tone : tones) {
        for (size_t k = 0; k < centre.size(); ++k) centre[k] += weightOf(tone) / total * tone.balance[k];
        logOdds.push_back(tone.defaultLogOdds);
    }

    // Coordinate descent. A quarter bounds the logistic loss's curvature, so no step overshoots.
    const auto improve = [&](float& parameter, float spread, const auto& inputOf) {
        float slope = parameter / (spread * spread);
        float curvature = 1 / (spread * spread);
        for (size_t i = 0; i < tones.size(); ++i) {
            const float input = inputOf(tones[i]);
            slope += weightOf(tones[i]) * input * (1 / (1 + std::exp(-logOdds[i])) - (tones[i].head ? 1.0F : 0.0F));
            curvature += weightOf(tones[i]) * input * input / 4;
        }
        parameter -= slope / curvature;
        for (size_t i = 0; i < tones.size(); ++i) logOdds[i] -= slope / curvature * inputOf(tones[i]);
    };
    PersonalTuning tuning;
    for (int sweep = 0; sweep < tuningSweeps; ++sweep) {
        improve(tuning.bias, tuningBiasSpread, [](const LabelledTone&) { return 1.0F; });
        for (size_t k = 0; k < centre.size(); ++k) {
            improve(tuning.weights[k], tuningWeightSpread,
                    [&](const LabelledTone& tone) { return tone.balance[k] - centre[k]; });
        }
    }
    tuning.bias -= dot(tuning.weights, centre);
    return tuning;
}

}  // namespace cantoscope
