#include "voice/pitch/melody/subharmonic_sum.h"

#include <numeric>

namespace cantoscope {
namespace {

constexpr int summedHarmonics = 14;
/// Each harmonic counts this much of the one below, as in Hermes's paper.
constexpr float harmonicDecay = 0.84F;
/// A peak counts in full from this prominence on, and twice as much for each `doublingLevel`.
constexpr Decibels clearProminence = 12;
constexpr Decibels doublingLevel = 12;
constexpr Hertz highestSummedPeak = 5000;
/// A vote spreads over 50 cents on each side.
constexpr float voteReach = 2.5F;
constexpr int fittedMelodyHarmonics = 10;
/// Peaks further than this share from where the pitch puts them belong to something else.
constexpr float furthestMelodyPeak = 0.025F;

const auto harmonicShifts = [] {
    std::array<float, summedHarmonics> shifts{};
    for (int i = 0; i < summedHarmonics; ++i) shifts[i] = SubharmonicSum::stepsPerOctave * std::log2(i + 1.0F);
    return shifts;
}();

/// Compressed, so that a weak voice still counts, and falling below 150 Hz, where the bass is.
float weightOf(const SpectralPeak& peak) noexcept {
    const float clarity = std::clamp(peak.prominence / clearProminence, 0.0F, 1.0F);
    const float aboveBass = peak.frequency * peak.frequency / (peak.frequency * peak.frequency + 150 * 150);
    return clarity * aboveBass * std::exp2(peak.level / doublingLevel);
}

/// A least-squares fit to the peaks near its multiples.
Hertz fitToPeaks(Hertz rough, const PeakSpectrum& longer, const PeakSpectrum& shorter) noexcept {
    float weighted = 0;
    float weights = 0;
    for (const PeakSpectrum* spectrum : {&longer, &shorter}) {
        for (int number = 1; number <= fittedMelodyHarmonics && number * rough < highestSummedPeak; ++number) {
            const SpectralPeak& peak = spectrum->peakNear(number * rough);
            const float miss = std::abs(peak.frequency / (number * rough) - 1) / furthestMelodyPeak;
            if (miss >= 1 || peak.prominence <= 0) continue;
            const float weight = (1 - miss) * peak.prominence * peak.prominence;
            weighted += weight * peak.frequency;
            weights += weight * number;
        }
    }
    return weights > 0 ? weighted / weights : rough;
}

}  // namespace

void SubharmonicSum::vote(const PeakSpectrum& spectrum) noexcept {
    for (const SpectralPeak& peak : spectrum.peaks()) {
        if (peak.frequency > highestSummedPeak || peak.prominence <= 1) continue;
        const float place = stepsPerOctave * std::log2(peak.frequency / lowestPitch) + 1;
        float weight = weightOf(peak);
        for (const float shift : harmonicShifts) {
            const float centre = place - shift;
            if (centre < -voteReach) break;
            const int last = std::min(steps - 1, static_cast<int>(centre + voteReach));
            for (int step = std::max(0, last - 4); step <= last; ++step) {
                sums_[step] += weight * std::max(0.0F, 1 - std::abs(step - centre) / voteReach);
            }
            weight *= harmonicDecay;
        }
    }
}

std::span<const SalientPitch> SubharmonicSum::find(const PeakSpectrum& longer, const PeakSpectrum& shorter) noexcept {
    sums_.fill(0);
    vote(longer);
    vote(shorter);
    const float mean = std::accumulate(sums_.begin(), sums_.end(), 0.0F) / steps;
    size_t count = 0;
    for (int step = 1; step + 1 < steps; ++step) {
        if (sums_[step] <= sums_[step - 1] || sums_[step] < sums_[step + 1]) continue;
        const Vertex top = parabolaVertex(sums_[step - 1], sums_[step], sums_[step + 1]);
        pitches_[count++] = {lowestPitch * std::exp2((step - 1 + top.offset) / stepsPerOctave), top.height,
                             std::max(0.0F, 1 - mean / top.height)};
    }
    const std::span best = std::span(pitches_).first(std::min(count, mostPitches));
    std::partial_sort(pitches_.begin(), pitches_.begin() + best.size(), pitches_.begin() + count,
                      [](const SalientPitch& a, const SalientPitch& b) { return a.salience > b.salience; });
    const float highest = pitches_[0].salience;
    for (SalientPitch& pitch : best) {
        pitch.f0 = fitToPeaks(pitch.f0, longer, shorter);
        pitch.salience /= highest;
    }
    return best;
}

}  // namespace cantoscope
