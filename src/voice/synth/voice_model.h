// A source-filter model of the voice, in the frequency domain.
#pragma once

#include <array>
#include <complex>
#include <vector>

#include "dsp/units.h"
#include "voice/vowel.h"

namespace cantoscope {

/// A Liljencrants-Fant glottal pulse, whose return phase is a low-pass filter.
struct GlottalSource {
    /// The share of the cycle in which the folds are apart.
    float openQuotient;
    /// The share of the open phase in which the flow rises; above 0.5.
    float asymmetry;
    /// The corner of the return phase, in multiples of the fundamental: low for a gentle closure.
    float closureSharpness;
    /// Breath noise, relative to the voice.
    Decibels breath;
};

inline constexpr GlottalSource chestSource{0.45F, 0.72F, 8, -42};
inline constexpr GlottalSource headSource{0.82F, 0.64F, 1.5F, -34};

/// Harmonics 1 to `count` of the flow's derivative. Closure is at phase zero, where the waveform dips to about -1.
std::vector<std::complex<double>> sourceHarmonics(const GlottalSource& source, int count);

struct VocalTract {
    std::array<Hertz, 5> formants;
    std::array<Hertz, 5> bandwidths;
    /// 1 for a typical man's tract; about 1.17 for a woman's, which is shorter and resonates higher.
    float scale;
};

VocalTract tractFor(Vowel vowel, float scale = 1.1F);

/// The tract's transfer function, 1 at 0 Hz. Meaningful up to 12 kHz times its scale.
class TractResponse {
public:
    explicit TractResponse(const VocalTract& tract);
    std::complex<double> at(Hertz frequency) const;

private:
    struct Resonance {
        double first;
        double second;
    };
    double rate_;
    std::array<Resonance, 12> resonances_{};
};

}  // namespace cantoscope
