#include "voice/timbre/harmonic_delays.h"

namespace cantoscope {
namespace {

/// Below this, harmonics are under five bins of the short window apart, and leak into each other.
constexpr Hertz lowestShortWindowPitch = 115;
constexpr Hertz highestTimbreHarmonic = 11000;
/// How far a peak may lie from its multiple of the pitch, as a share of the pitch.
constexpr float harmonicPeakReach = 0.2F;
/// Over the mean level half-way to the neighbouring harmonics.
constexpr Decibels clearHarmonicHeight = 12;

struct SinePeak {
    /// In ODFT bins, where bin k is at k.
    float position;
    float amplitude;
};

/// A sine window's main lobe is cos(pi d) / (1 - 4 d^2) at d bins from the top, so two bins give d in closed form.
SinePeak interpolateSinePeak(std::span<const float> power, size_t top) noexcept {
    const bool above = power[top + 1] > power[top - 1];
    const float ratio = std::sqrt(power[above ? top + 1 : top - 1] / (power[top] + 1e-30F));
    const float offset = std::clamp((3 * ratio - 1) / (2 * (1 + ratio)), 0.0F, 0.499F);
    const auto lobe = static_cast<float>(std::cos(pi * offset) / (1 - 4.0 * offset * offset));
    return {static_cast<float>(top) + (above ? offset : -offset), std::sqrt(power[top]) / lobe};
}

/// In cycles, of a sine, at the centre of the window. About its centre the window adds no phase within its main lobe.
double sinePhaseAtCentre(const Spectrum& padded, size_t odftBin) noexcept {
    const size_t bin = 2 * odftBin + 1;
    const double toCentre = static_cast<double>(bin) / padded.fftSize() * (padded.windowLength() - 1) / 2;
    return std::arg(padded.bins()[bin]) / (2 * pi) + toCentre + 0.25;
}

}  // namespace

TimbreAnalyzer::TimbreAnalyzer() {
    power_.reserve(windowLength / 2);
    timbre_.spectrum.reserve(windowLength / 2);
    timbre_.harmonics.reserve(mostHarmonics);
}

const Timbre& TimbreAnalyzer::analyze(std::span<const float> samples, Hertz f0) noexcept {
    const bool voiced = f0 >= lowestPitch / 2 && f0 < highestTimbreHarmonic;
    Spectrum& padded = voiced && f0 < lowestShortWindowPitch ? long_ : short_;
    padded.analyze(samples.subspan((windowLength - padded.windowLength()) / 2, padded.windowLength()));

    power_.resize(padded.windowLength() / 2);
    timbre_.spectrum.resize(power_.size());
    timbre_.binWidth = static_cast<Hertz>(analysisRate) / padded.windowLength();
    for (size_t k = 0; k < power_.size(); ++k) {
        power_[k] = padded.power()[2 * k + 1];
        timbre_.spectrum[k] = powerToDecibels(power_[k]);
    }
    cepstrum_.analyze(power_, timbre_.frequencyOf(0), timbre_.binWidth, timbre_.mfcc);
    timbre_.harmonics.clear();
    if (voiced) findHarmonics(padded, f0);
    return timbre_;
}

void TimbreAnalyzer::findHarmonics(const Spectrum& padded, Hertz f0) noexcept {
    const auto binAt = [&](float multiple) {
        return std::clamp<size_t>(static_cast<size_t>(multiple * f0 / timbre_.binWidth), 1, power_.size() - 2);
    };
    double fundamentalPhase = 0;
    for (size_t i = 0; i < mostHarmonics && (i + 1) * f0 < highestTimbreHarmonic; ++i) {
        const auto number = static_cast<float>(i + 1);
        const auto top = static_cast<size_t>(std::max_element(&power_[binAt(number - harmonicPeakReach)],
                                                              &power_[binAt(number + harmonicPeakReach) + 1]) -
                                             power_.data());
        const SinePeak peak = interpolateSinePeak(power_, top);
        const double phase = sinePhaseAtCentre(padded, top);
        if (i == 0) fundamentalPhase = phase;
        // The paper's (n_i - n_0) / P_i, with the ratio of the frequencies taken as whole so that wrapping cancels.
        const double delay = phase - number * fundamentalPhase;
        const Decibels level = powerToDecibels(peak.amplitude * peak.amplitude);
        const Decibels valleys = powerToDecibels((power_[binAt(number - 0.5F)] + power_[binAt(number + 0.5F)]) / 2);
        timbre_.harmonics.push_back({(peak.position + 0.5F) * timbre_.binWidth, level,
                                     std::fmod(static_cast<float>(delay - std::floor(delay)), 1.0F),
                                     level > valleys + clearHarmonicHeight});
    }
}

}  // namespace cantoscope
