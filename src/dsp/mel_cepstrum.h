// Mel-frequency cepstral coefficients of a power spectrum.
#pragma once

#include <span>
#include <vector>

#include "dsp/units.h"

namespace cantoscope {

inline float toMel(Hertz frequency) noexcept { return 2595 * std::log10(1 + frequency / 700); }
inline Hertz fromMel(float mel) noexcept { return 700 * (std::pow(10.0F, mel / 2595) - 1); }

/// Triangular bands, evenly spaced in mels from `low` to `high`. Only the constructor allocates.
class MelCepstrum {
public:
    MelCepstrum(size_t bands, Hertz low, Hertz high);

    /// Bin k of `power` lies at `firstBin + k * binWidth`. Writes coefficients 1 and up, which do not depend on level.
    /// They are in decibels: their root sum of squares is the RMS ripple of the bands' levels that they describe.
    void analyze(std::span<const float> power, Hertz firstBin, Hertz binWidth, std::span<float> coefficients) noexcept;

private:
    std::vector<Hertz> edges_;
    /// A row of bands for each coefficient.
    std::vector<float> cosines_;
    std::vector<float> levels_;
};

}  // namespace cantoscope
