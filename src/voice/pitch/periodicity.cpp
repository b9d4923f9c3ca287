#include "voice/pitch/periodicity.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr int shortestPeriod = static_cast<int>(analysisRate / (highestPitch * 1.06F));
constexpr int longestPeriod = static_cast<int>(analysisRate / (lowestPitch / 1.03F));
constexpr float weakestCorrelation = 0.2F;

/// Hum and a room's boom lie below this band; above it, vibrato and breath blur the harmonics into noise.
constexpr Hertz bandBottom = 400;
constexpr Hertz bandTop = 2500;

/// The periodicity that a frame needs to be voiced. It needs `quietPenalty` more for each decibel that it lies further
/// than `softSinging` under the loudest recent frame, which is forgotten by `loudnessDecay` a frame.
constexpr float voicingThreshold = 0.62F;
constexpr float quietPenalty = 0.04F;
constexpr Decibels softSinging = 18;
constexpr Decibels loudnessDecay = 0.02F;
constexpr Decibels inaudibleLevel = -68;

constexpr float redundantPenalty = 0.3F;
constexpr float outdonePenalty = 0.15F;
constexpr float outdoneMargin = 2;

/// From 0 to 1: how surely one aperiodicity is lower than another, given how finely either can be measured.
float clearlyBetter(float aperiodicity, float other) noexcept {
    const float resolution = 0.001F;
    return std::clamp(((other + resolution) / (aperiodicity + resolution) - 1.2F), 0.0F, 1.0F);
}

}  // namespace

PeriodicityAnalyzer::PeriodicityAnalyzer()
    : fft_(frameFftSize),
      bandWeights_(fft_.bins()),
      weighted_(fft_.bins()),
      correlation_(frameFftSize),
      peaks_(longestPeriod) {
    const std::vector<float> window = makeWindow(WindowShape::Hann, frameWindowLength);
    for (size_t lag = 0; lag <= longestPeriod + 2; ++lag) {
        windowCorrelation_.push_back(dot(std::span(window).subspan(lag), window) / dot(window, window));
    }
    for (size_t k = 0; k < bandWeights_.size(); ++k) {
        const Hertz frequency = static_cast<float>(k) * analysisRate / frameFftSize;
        bandWeights_[k] =
            1 / (1 + std::pow(frequency / bandTop, 4.0F)) * (1 - 1 / (1 + std::pow(frequency / bandBottom, 2.0F)));
    }
}

float PeriodicityAnalyzer::unvoicedScore(Decibels level) noexcept {
    loudest_ = std::max(level, loudest_ - loudnessDecay);
    return voicingThreshold + std::max(0.0F, loudest_ - softSinging - level) * quietPenalty +
           std::max(0.0F, inaudibleLevel - level) * quietPenalty;
}

PitchCandidates PeriodicityAnalyzer::next(const Spectrum& spectrum, Decibels level) noexcept {
    for (size_t k = 0; k < weighted_.size(); ++k) weighted_[k] = spectrum.power()[k] * bandWeights_[k];
    fft_.inverse(weighted_, correlation_);
    const float energy = correlation_[0] + 1e-20F;
    for (int lag = 0; lag <= longestPeriod + 2; ++lag) correlation_[lag] /= energy * windowCorrelation_[lag];

    PitchCandidates candidates;
    candidates.items[0].score = unvoicedScore(level);
    const std::span peaks = findPeaks();
    float leastOfAll = 1;
    for (const Peak& peak : peaks) leastOfAll = std::min(leastOfAll, peak.aperiodicity);

    // Every multiple of a period repeats as well as the period itself, so a longer one has to repeat clearly better.
    // Where one does, the shorter was only a strong harmonic.
    float leastOfShorter = 1e9F;
    for (const Peak& peak : peaks) {
        const float redundant = 1 - clearlyBetter(peak.aperiodicity, leastOfShorter);
        const float outdone = clearlyBetter(outdoneMargin * leastOfAll, peak.aperiodicity);
        const float periodicity = 1 - peak.aperiodicity;
        candidates.offer({peak.f0, periodicity - redundantPenalty * redundant - outdonePenalty * outdone, periodicity});
        leastOfShorter = std::min(leastOfShorter, peak.aperiodicity);
    }
    return candidates;
}

std::span<const PeriodicityAnalyzer::Peak> PeriodicityAnalyzer::findPeaks() noexcept {
    size_t count = 0;
    for (int lag = shortestPeriod; lag <= longestPeriod; ++lag) {
        const float here = correlation_[lag];
        if (here < weakestCorrelation || here <= correlation_[lag - 1] || here < correlation_[lag + 1]) continue;
        const Vertex top = parabolaVertex(correlation_[lag - 1], here, correlation_[lag + 1]);
        peaks_[count++] = {analysisRate / (lag + top.offset),
                           std::min(1.0F, std::abs(1 - interpolateQuartic(&correlation_[lag], top.offset)))};
    }
    return std::span(peaks_).first(count);
}

}  // namespace cantoscope
