#include "voice/pitch/refine.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr Hertz highestFittedHarmonic = 3400;
/// In a rough or reverberant sound the peaks are smeared and the autocorrelation is the better guide, except for the
/// lowest notes, of which the window holds too few periods.
constexpr float leastFittedPeriodicity = 0.95F;
constexpr Hertz alwaysFittedBelow = 90;
/// Nine cents. The two differ by more only in a glide, where the loudest harmonics need not tell of the frame's centre.
constexpr float largestRefinement = 0.005F;
constexpr int mostFittedHarmonics = 24;
/// Peaks under this share of the strongest one's power are left out.
constexpr float weakestFittedPeak = 0.003F;
/// So are peaks further than this share from where the rough pitch puts them.
constexpr float furthestFittedPeak = 0.025F;

}  // namespace

Hertz refinePitch(std::span<const float> power, Hertz binWidth, const PitchCandidate& pitch) noexcept {
    const Hertz rough = pitch.f0;
    if (rough == 0 || (pitch.periodicity < leastFittedPeriodicity && rough > alwaysFittedBelow)) return rough;

    const float spacing = rough / binWidth;
    const int count = std::min(mostFittedHarmonics, static_cast<int>(highestFittedHarmonic / rough));
    const float strongest =
        largestMagnitude({&power[static_cast<size_t>(spacing) - 1], &power[static_cast<size_t>(count * spacing) + 2]});
    float weighted = 0;
    float weights = 0;
    for (int harmonic = 1; harmonic <= count; ++harmonic) {
        const float expected = spacing * static_cast<float>(harmonic);
        auto bin = static_cast<size_t>(std::lround(expected));
        for (int step = 0; step < 2; ++step)
            bin += power[bin + 1] > power[bin] ? 1 : power[bin - 1] > power[bin] ? -1 : 0;
        if (power[bin] <= weakestFittedPeak * strongest || power[bin] < std::max(power[bin - 1], power[bin + 1]))
            continue;

        const float position = bin + parabolaVertex(std::log(power[bin - 1] + 1e-30F), std::log(power[bin]),
                                                    std::log(power[bin + 1] + 1e-30F))
                                         .offset;
        if (std::abs(position - expected) > furthestFittedPeak * expected) continue;
        const float weight = power[bin] / strongest * static_cast<float>(harmonic);
        weighted += weight * position;
        weights += weight * static_cast<float>(harmonic);
    }
    if (weights == 0) return rough;
    const Hertz fitted = binWidth * weighted / weights;
    return rough > alwaysFittedBelow
               ? std::clamp(fitted, rough * (1 - largestRefinement), rough * (1 + largestRefinement))
               : fitted;
}

}  // namespace cantoscope
