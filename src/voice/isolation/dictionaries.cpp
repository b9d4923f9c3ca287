#include "voice/isolation/dictionaries.h"

#include <complex>

#include "dsp/mel_cepstrum.h"

namespace cantoscope {
namespace {

constexpr Hertz separationBinWidth = static_cast<float>(analysisRate) / separationWindow;
constexpr size_t bumpCount = 30;
constexpr double combOpenQuotient = 0.25;
/// Breath between the harmonics, relative to them.
constexpr float combFloor = 0.02F;

/// The Fourier coefficient of the KLGLOTT88 flow derivative.
float glottalHarmonic(int number) {
    const std::complex<double> s(0, 2 * pi * number * combOpenQuotient);
    const std::complex<double> turn = std::exp(-s);
    return static_cast<float>(std::abs((turn + 2.0 * (1.0 + 2.0 * turn) / s - 6.0 * (1.0 - turn) / (s * s)) / s));
}

/// The magnitude that a sinusoid leaves `distance` bins away, under a Hann window.
float hannLeakage(double distance) {
    const double x = std::abs(distance) + 1e-6;
    return static_cast<float>(std::abs(std::sin(pi * x) / (pi * x * (1 - x * x))));
}

void drawComb(std::span<float> comb, Hertz pitch) {
    constexpr int reach = 4;
    const float spacing = pitch / separationBinWidth;
    const int bins = static_cast<int>(comb.size());
    for (int bin = 0; bin < bins; ++bin) {
        const float harmonic = static_cast<float>(bin) / spacing;
        comb[bin] = combFloor * glottalHarmonic(std::max(1, static_cast<int>(std::lround(harmonic)))) *
                    std::min(harmonic, 1.0F);
    }
    for (int number = 1; static_cast<float>(number) * spacing < static_cast<float>(bins); ++number) {
        const float centre = static_cast<float>(number) * spacing;
        const float height = glottalHarmonic(number);
        const int nearest = static_cast<int>(std::lround(centre));
        for (int bin = std::max(0, nearest - reach); bin <= std::min(bins - 1, nearest + reach); ++bin) {
            comb[bin] += height * hannLeakage(static_cast<float>(bin) - centre);
        }
    }
    const float highest = *std::max_element(comb.begin(), comb.end());
    for (float& value : comb) value /= highest;
}

}  // namespace

size_t combNearest(Hertz pitch) noexcept {
    return std::lround(centsBetween(lowestPitch, std::clamp(pitch, lowestPitch, highestPitch)) / 100 *
                       combsPerSemitone);
}

VoiceDictionaries::VoiceDictionaries()
    : combs(combNearest(highestPitch) + 1, separationBins), bumps(bumpCount, separationBins) {
    for (size_t comb = 0; comb < combs.count(); ++comb) {
        drawComb(combs[comb], lowestPitch * std::exp2(static_cast<float>(comb) / (12 * combsPerSemitone)));
    }
    const float melsApart = toMel(analysisRate / 2.0F) / static_cast<float>(bumpCount - 1);
    for (size_t bin = 0; bin < separationBins; ++bin) {
        const float place = toMel(static_cast<float>(bin) * separationBinWidth) / melsApart;
        for (size_t bump = 0; bump < bumpCount; ++bump) {
            const float distance = std::abs(place - static_cast<float>(bump)) / 2;
            bumps[bump][bin] = distance < 1 ? 0.5F + 0.5F * static_cast<float>(std::cos(pi * distance)) : 0;
        }
    }
}

}  // namespace cantoscope
