#include "voice/synth/voice_model.h"

namespace cantoscope {
namespace {

using Phasor = std::complex<double>;

/// The integral of exp(growth * t) * sin(omega * t) from 0 to `end`.
Phasor growingSineIntegral(Phasor growth, double omega, double end) {
    return (std::exp(growth * end) * (growth * std::sin(omega * end) - omega * std::cos(omega * end)) + omega) /
           (growth * growth + omega * omega);
}

}  // namespace

std::vector<Phasor> sourceHarmonics(const GlottalSource& source, int count) {
    const double open = source.openQuotient;
    const double omega = pi / (source.asymmetry * open);

    // The pulse grows at the one rate that brings the flow back to zero at closure.
    double low = 0;
    double high = 200;
    for (int step = 0; step < 40; ++step) {
        const double middle = (low + high) / 2;
        (growingSineIntegral(middle, omega, open).real() > 0 ? low : high) = middle;
    }
    const double growth = high;
    const double depth = -std::exp(growth * open) * std::sin(omega * open);

    std::vector<Phasor> harmonics;
    for (int k = 1; k <= count; ++k) {
        const Phasor pulse =
            growingSineIntegral({growth, -2 * pi * k}, omega, open) * std::polar(1.0, 2 * pi * k * open);
        harmonics.push_back(2.0 * pulse / depth / Phasor(1, static_cast<double>(k) / source.closureSharpness));
    }
    return harmonics;
}

VocalTract tractFor(Vowel vowel, float scale) {
    static constexpr std::array<std::array<Hertz, 5>, vowelCount + 1> men{{{720, 1180, 2600, 3400, 4400},
                                                                           {440, 1880, 2550, 3400, 4400},
                                                                           {290, 2200, 2900, 3500, 4400},
                                                                           {450, 800, 2600, 3300, 4400},
                                                                           {320, 760, 2400, 3300, 4400},
                                                                           {500, 1500, 2500, 3500, 4500}}};
    VocalTract tract{men[static_cast<size_t>(vowel)], {90, 110, 160, 220, 300}, scale};
    for (Hertz& formant : tract.formants) formant *= scale;
    return tract;
}

// A tube sampled so that exactly twelve resonances fit below Nyquist needs no correction for the ones above.
TractResponse::TractResponse(const VocalTract& tract) : rate_(24000.0 * tract.scale) {
    for (size_t i = 0; i < resonances_.size(); ++i) {
        const bool shaped = i < tract.formants.size();
        const double formant = shaped ? tract.formants[i] : (i + 0.5) * 1000 * tract.scale;
        const double radius = std::exp(-pi * (shaped ? tract.bandwidths[i] : 130.0 * i) / rate_);
        resonances_[i] = {-2 * radius * std::cos(2 * pi * formant / rate_), radius * radius};
    }
}

Phasor TractResponse::at(Hertz frequency) const {
    const Phasor delay = std::polar(1.0, -2 * pi * frequency / rate_);
    Phasor denominator = 1;
    double numerator = 1;
    for (const auto& [first, second] : resonances_) {
        denominator *= 1.0 + delay * (first + delay * second);
        numerator *= 1 + first + second;
    }
    return numerator / denominator;
}

}  // namespace cantoscope
