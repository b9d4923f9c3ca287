#include "voice/register/harmonic_balance.h"

#include <numeric>

namespace cantoscope {
namespace {

constexpr size_t singleHarmonics = 6;
constexpr std::array<Hertz, 10> balanceBandEdges{500, 800, 1150, 1550, 2050, 2650, 3350, 4200, 5300, 7000};
constexpr size_t clarityBands = 2;
constexpr std::array<Hertz, clarityBands + 1> clarityBandEdges{2500, 4000, 7000};
/// More than this tells of a quiet studio, not of the voice.
constexpr Decibels highestClarity = 20;
static_assert(singleHarmonics + balanceBandEdges.size() - 1 + clarityBands == HarmonicBalance{}.size());

/// A harmonic owns this share of the spacing on each side, which takes in the smear of vibrato. The rest is noise.
constexpr float harmonicReach = 0.3F;
constexpr float noiseUnderHarmonic = 2 * harmonicReach / (1 - 2 * harmonicReach);
/// No more than nine tenths of a harmonic is put down to noise.
constexpr float leastHarmonicShare = 0.1F;
constexpr float balanceFloor = 1e-7F;

/// `from` and `to` are in bins, and need not be whole.
float powerBetween(std::span<const float> power, float from, float to) noexcept {
    const auto first = static_cast<size_t>(std::lround(from));
    const auto last = static_cast<size_t>(std::lround(to));
    if (first == last) return (to - from) * power[first];
    return (first + 0.5F - from) * power[first] + std::accumulate(&power[first + 1], &power[last], 0.0F) +
           (to - last + 0.5F) * power[last];
}

/// Each harmonic is spread over the spacing, so that none jumps from band to band as the pitch moves.
float shareInBand(size_t number, Hertz f0, const Hertz* edges) noexcept {
    return std::max(0.0F, std::min((number + 0.5F) * f0, edges[1]) - std::max((number - 0.5F) * f0, edges[0])) / f0;
}

}  // namespace

HarmonicBalance measureHarmonicBalance(std::span<const float> power, Hertz binWidth, Hertz f0) noexcept {
    HarmonicBalance balance{};
    const float spacing = f0 / binWidth;
    std::array<float, clarityBands> harmonicPower{};
    std::array<float, clarityBands> noisePower{};
    float total = 1e-30F;
    float noiseBelow = 1e30F;
    for (size_t number = 1; number * f0 < balanceBandEdges.back(); ++number) {
        const float centre = number * spacing;
        const float reach = harmonicReach * spacing;
        const float gross = powerBetween(power, centre - reach, centre + reach);
        const float noiseAbove = powerBetween(power, centre + reach, centre + spacing - reach);
        const float net =
            std::max(gross - noiseUnderHarmonic * std::min(noiseBelow, noiseAbove), leastHarmonicShare * gross);
        noiseBelow = noiseAbove;
        total += gross;
        if (number <= singleHarmonics) balance[number - 1] = net;
        for (size_t band = 0; band + 1 < balanceBandEdges.size(); ++band) {
            balance[singleHarmonics + band] += net * shareInBand(number, f0, &balanceBandEdges[band]);
        }
        for (size_t band = 0; band < clarityBands; ++band) {
            const float share = shareInBand(number, f0, &clarityBandEdges[band]);
            harmonicPower[band] += share * gross;
            noisePower[band] += share * noiseAbove;
        }
    }
    for (float& share : balance) share = powerToDecibels(share / total + balanceFloor);
    for (size_t band = 0; band < clarityBands; ++band) {
        const float ratio = harmonicPower[band] / (noisePower[band] + 1e-30F);
        balance[balance.size() - clarityBands + band] = std::clamp(powerToDecibels(ratio), 0.0F, highestClarity);
    }
    return balance;
}

}  // namespace cantoscope
