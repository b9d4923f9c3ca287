#include "voice/pitch/periodicity.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr int shortestPeriod = static_cast<int>(analysisRate / (highestPitch * 1.06F));
constexpr int longestPeriod = static_cast<int>(analysisRate / (lowestPitch / 1.03F));

}  // namespace

PeriodicityAnalyzer::PeriodicityAnalyzer()
    : fft_(fftSize), bandWeights_(fft_.bins()), weighted_(fft_.bins()), correlation_(fftSize) {
    const std::vector<float> window = makeWindow(WindowShape::Hann, windowLength);
    for (size_t lag = 0; lag <= longestPeriod + 1; ++lag) {
        windowCorrelation_.push_back(dot(std::span(window).subspan(lag), window) / dot(window, window));
    }
    // Above a few kilohertz, vibrato and breath blur the harmonics into noise.
    for (size_t k = 0; k < bandWeights_.size(); ++k) {
        const Hertz frequency = static_cast<float>(k) * analysisRate / fftSize;
        bandWeights_[k] = 1 / (1 + std::pow(frequency / 2500.0F, 4.0F));
    }
}

float PeriodicityAnalyzer::unvoicedScore(Decibels level) noexcept {
    loudest_ = std::max(level, loudest_ - 0.01F);
    return 0.45F + std::max(0.0F, loudest_ - 22.0F - level) * 0.04F + std::max(0.0F, -70 - level) * 0.1F;
}

PitchCandidates PeriodicityAnalyzer::next(const Spectrum& spectrum, Decibels level) noexcept {
    for (size_t k = 0; k < weighted_.size(); ++k) weighted_[k] = spectrum.power()[k] * bandWeights_[k];
    fft_.inverse(weighted_, correlation_);
    const float energy = correlation_[0] + 1e-20F;
    for (int lag = 0; lag <= longestPeriod + 1; ++lag) correlation_[lag] /= energy * windowCorrelation_[lag];

    PitchCandidates candidates;
    candidates.items[0].score = unvoicedScore(level);
    for (int lag = shortestPeriod; lag <= longestPeriod; ++lag) {
        const float here = correlation_[lag];
        if (here < 0.2F || here <= correlation_[lag - 1] || here < correlation_[lag + 1]) continue;
        const Vertex top = parabolaVertex(correlation_[lag - 1], here, correlation_[lag + 1]);
        const Hertz f0 = analysisRate / (lag + top.offset);
        const float periodicity = top.height > 1 ? 1 / top.height : top.height;
        // Every multiple of a period repeats as well as the period itself, so shorter ones get a head start.
        candidates.offer({f0, periodicity + 0.03F * std::log2(f0 / 250), periodicity});
    }
    return candidates;
}

}  // namespace cantoscope
