#include "voice/glottis/formants.h"

namespace cantoscope {
namespace {

constexpr Hertz lowestF1 = 200;
constexpr Hertz highestF1 = 1200;
constexpr Hertz lowestF2 = 550;
constexpr Hertz highestF2 = 3100;
/// A wider pole shapes the spectrum's slope and is no resonance.
constexpr Hertz widestFormant = 500;

}  // namespace

std::optional<Formants> formantsOf(const Predictor& tract, Hertz sampleRate) noexcept {
    Formants lowest{sampleRate, sampleRate};
    const auto poles = tract.poles();
    for (const auto& pole : std::span(poles).first(tract.order)) {
        const auto frequency = static_cast<Hertz>(std::arg(pole) / (2 * pi) * sampleRate);
        const double bandwidth = -std::log(std::abs(pole) + 1e-12) / pi * sampleRate;
        if (frequency < lowestF1 || bandwidth > widestFormant) continue;
        lowest.f2 = std::min(lowest.f2, std::max(lowest.f1, frequency));
        lowest.f1 = std::min(lowest.f1, frequency);
    }
    if (lowest.f1 > highestF1 || lowest.f2 < lowestF2 || lowest.f2 > highestF2) return std::nullopt;
    return lowest;
}

}  // namespace cantoscope
