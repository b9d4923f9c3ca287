#include "voice/pitch/periodicity.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr int shortestPeriod = static_cast<int>(analysisRate / (highestPitch * 1.06F));
constexpr int longestPeriod = static_cast<int>(analysisRate / (lowestPitch / 1.03F));
constexpr float weakestCorrelation = 0.2F;

/// Hum and a room's boom lie below this band; above it, vibrato and breath blur the harmonics into noise.
constexpr Hertz bandBottom = 250;
constexpr Hertz bandTop = 2500;
/// Above 6 kHz there is only the hiss of consonants.
constexpr size_t periodicityBins = frameFftSize / 4;

/// The periodicity that a frame needs to be voiced. It needs `quietPenalty` more for each decibel that it lies further
/// than `softSinging` under the loudest recent frame, which is forgotten by `loudnessDecay` a frame.
constexpr float voicingThreshold = 0.61F;
constexpr float quietPenalty = 0.04F;
constexpr Decibels softSinging = 18;
constexpr Decibels loudnessDecay = 0.02F;
constexpr Decibels inaudibleLevel = -68;
/// It needs a little more, too, while the level falls as in the tail of a note.
constexpr float tailPenalty = 0.01F;
constexpr Decibels tailMargin = 6;
constexpr Decibels tailDecay = 0.5F;
/// One period of the lowest note, which places the ends of a note more sharply than the frame's own level does.
constexpr size_t briefLevelLength = 440;

/// Mains hum is as periodic as any voice. A pitch as low as that counts only as it rises out of the background.
constexpr Hertz highestHum = 63;
constexpr Decibels humLevel = -45;
constexpr Decibels aboveHumLevel = -35;
constexpr float humPenalty = 0.5F;

/// A low voice in a fast, wide vibrato sweeps so far within a window that only its lowest harmonics still repeat.
/// They are asked when a loud frame is otherwise rough.
constexpr Hertz highestSweep = 180;
constexpr Hertz sweepBandTop = 260;
constexpr float sweepRoughness = 0.22F;
constexpr float sweepPenalty = 0.15F;
constexpr float largestSweepShare = 0.5F;
constexpr float sweepLoudnessMargin = 0.02F;

/// Between two periods that repeat about as well in a rough sound, the shorter is likelier.
constexpr float bonusPerOctave = 0.02F;
constexpr float roughAperiodicity = 0.005F;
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
    : reverb_(periodicityBins),
      fft_(frameFftSize),
      bandWeights_(periodicityBins),
      lowWeights_(periodicityBins),
      weighted_(fft_.bins()),
      correlation_(frameFftSize),
      peaks_(longestPeriod) {
    const std::vector<float> window = makeWindow(WindowShape::Hann, frameWindowLength);
    for (size_t lag = 0; lag <= longestPeriod + 2; ++lag) {
        windowCorrelation_.push_back(dot(std::span(window).subspan(lag), window) / dot(window, window));
    }
    for (size_t k = 0; k < bandWeights_.size(); ++k) {
        const Hertz frequency = static_cast<float>(k) * analysisRate / frameFftSize;
        lowWeights_[k] =
            (1 - 1 / (1 + std::pow(frequency / lowestPitch, 4.0F))) / (1 + std::pow(frequency / sweepBandTop, 8.0F));
        bandWeights_[k] =
            1 / (1 + std::pow(frequency / bandTop, 4.0F)) * (1 - 1 / (1 + std::pow(frequency / bandBottom, 2.0F)));
    }
}

float PeriodicityAnalyzer::unvoicedScore(Decibels level, Decibels briefLevel) noexcept {
    loudest_ = std::max(level, loudest_ - loudnessDecay);
    latelyLoudest_ = std::max(level, latelyLoudest_ - tailDecay);
    return voicingThreshold + std::max(0.0F, loudest_ - softSinging - briefLevel) * quietPenalty +
           std::max(0.0F, latelyLoudest_ - tailMargin - briefLevel) * tailPenalty +
           std::max(0.0F, inaudibleLevel - level) * quietPenalty;
}

PitchCandidates PeriodicityAnalyzer::next(const SampleHistory& audio, int64_t centre,
                                          std::span<const float> power) noexcept {
    const std::span direct = reverb_.suppress(power);
    PitchCandidates candidates;
    const Decibels level = levelAround(audio, centre);
    const std::span peaks = findPeaks(direct, bandWeights_);
    candidates.items[0].score = unvoicedScore(level, levelAround(audio, centre, briefLevelLength));
    const float hum = humPenalty * std::clamp((aboveHumLevel - level) / (aboveHumLevel - humLevel), 0.0F, 1.0F);
    float leastOfAll = 1;
    for (const Peak& peak : peaks) leastOfAll = std::min(leastOfAll, peak.aperiodicity);

    // Every multiple of a period repeats as well as the period itself, so a longer one has to repeat clearly better.
    // Where one does, the shorter was only a strong harmonic.
    float leastOfShorter = 1e9F;
    for (const Peak& peak : peaks) {
        const float redundant = 1 - clearlyBetter(peak.aperiodicity, leastOfShorter);
        const float outdone = clearlyBetter(outdoneMargin * leastOfAll, peak.aperiodicity);
        const float periodicity = 1 - peak.aperiodicity;
        const float penalty =
            redundantPenalty * redundant + outdonePenalty * outdone + (peak.f0 < highestHum ? hum : 0);
        const float bonus = bonusPerOctave * std::log2(peak.f0 / 220) * std::min(1.0F, leastOfAll / roughAperiodicity);
        candidates.offer({peak.f0, periodicity - penalty + bonus, periodicity});
        leastOfShorter = std::min(leastOfShorter, peak.aperiodicity);
    }
    const bool loud = candidates.items[0].score < voicingThreshold + sweepLoudnessMargin;
    if (loud && leastOfAll > sweepRoughness && !peaks.empty()) offerLowSweep(direct, candidates);
    return candidates;
}

void PeriodicityAnalyzer::offerLowSweep(std::span<const float> power, PitchCandidates& candidates) noexcept {
    // A voice has most of its power above the lowest harmonics; rumble, which can look as periodic, has not.
    if (dot(lowWeights_, power) > largestSweepShare * dot(bandWeights_, power)) return;
    for (const Peak& peak : findPeaks(power, lowWeights_)) {
        if (peak.f0 > highestSweep || peak.f0 < highestHum || peak.aperiodicity > sweepRoughness) continue;
        candidates.offer({peak.f0, 1 - peak.aperiodicity - sweepPenalty, 1 - peak.aperiodicity});
        return;
    }
}

std::span<const PeriodicityAnalyzer::Peak> PeriodicityAnalyzer::findPeaks(std::span<const float> power,
                                                                          std::span<const float> weights) noexcept {
    for (size_t k = 0; k < periodicityBins; ++k) weighted_[k] = power[k] * weights[k];
    fft_.inverse(weighted_, correlation_);
    const float energy = correlation_[0] + 1e-20F;
    for (int lag = 0; lag <= longestPeriod + 2; ++lag) correlation_[lag] /= energy * windowCorrelation_[lag];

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
