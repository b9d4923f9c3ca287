#include "voice/timbre/vowel_features.h"

#include "dsp/mel_cepstrum.h"

namespace cantoscope {
namespace {

/// The envelope falls by a factor of e in this much. Much like loudness, that makes peaks count for more than
/// valleys, which are as much the room's as the voice's.
constexpr Decibels envelopeScale = 70;

const std::array<Hertz, envelopePoints> envelopeFrequencies = [] {
    std::array<Hertz, envelopePoints> frequencies{};
    for (size_t i = 0; i < envelopePoints; ++i) {
        frequencies[i] = fromMel(std::lerp(toMel(180), toMel(4500), static_cast<float>(i) / (envelopePoints - 1)));
    }
    return frequencies;
}();

}  // namespace

Decibels HarmonicLevels::at(Hertz frequency) const noexcept {
    const float position = std::clamp(frequency / f0 - 1, 0.0F, static_cast<float>(count - 1));
    const auto below = static_cast<size_t>(position);
    const size_t above = std::min(below + 1, count - 1);
    return levels[below] + (position - static_cast<float>(below)) * (levels[above] - levels[below]);
}

HarmonicLevels measureHarmonicLevels(std::span<const float> power, Hertz f0) noexcept {
    HarmonicLevels harmonics{f0, HarmonicLevels::countFor(f0)};
    const float spacing = f0 * 2 * static_cast<float>(power.size() - 1) / analysisRate;
    auto bin = static_cast<size_t>(spacing / 2) + 1;
    for (size_t i = 0; i < harmonics.count; ++i) {
        const size_t end = std::min(static_cast<size_t>(spacing * (static_cast<float>(i) + 1.5F)) + 1, power.size());
        float sum = 0;
        for (; bin < end; ++bin) sum += power[bin];
        // Lifted, so that a quiet voice's weak harmonics stay above the floor of `powerToDecibels`.
        harmonics.levels[i] = powerToDecibels(sum * 1e6F) - 60;
    }
    return harmonics;
}

VowelFeatures vowelFeatures(const HarmonicLevels& harmonics) noexcept {
    VowelFeatures features{};
    const std::span envelope = std::span(features).first(envelopePoints);
    for (size_t i = 0; i < envelopePoints; ++i) envelope[i] = harmonics.at(envelopeFrequencies[i]);
    const Decibels peak = *std::max_element(envelope.begin(), envelope.end());
    for (float& point : envelope) point = std::exp((point - peak) / envelopeScale);
    features.back() = toSemitones(harmonics.f0);
    return features;
}

}  // namespace cantoscope
