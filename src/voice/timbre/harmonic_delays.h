// The harmonics of one moment of singing, their normalised relative delays (Sousa and Ferreira), and its MFCCs.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "dsp/mel_cepstrum.h"
#include "dsp/spectrum.h"
#include "voice/frame.h"

namespace cantoscope {

struct Harmonic {
    Hertz frequency = 0;
    /// A sinusoid of amplitude 1 is at 0 dB.
    Decibels level = silenceLevel;
    /// The NRD: how far this harmonic is ahead of the fundamental, in its own periods, from 0 up to 1. It is an angle,
    /// so 0.99 is close to 0. Reversed polarity adds a half to harmonics 2, 4, 6...
    float delay = 0;
    /// It stands out from the spectrum round it. Its `delay` means something only if the fundamental is clear too.
    bool clear = false;
};

inline constexpr size_t mfccCount = 20;

struct Timbre {
    /// The ODFT, on the scale of `Harmonic::level`, up to half of `analysisRate`. See `frequencyOf`.
    std::vector<Decibels> spectrum;
    Hertz binWidth = 0;
    /// Element 0 is the fundamental, whose delay is 0, and element i has the paper's NRD i. Empty when unvoiced.
    std::vector<Harmonic> harmonics;
    /// Coefficients 1 and up, which do not depend on level.
    std::array<float, mfccCount> mfcc{};

    Hertz frequencyOf(size_t bin) const noexcept { return (static_cast<float>(bin) + 0.5F) * binWidth; }
};

/// Sine window, ODFT and interpolated peaks. Keeps nothing from call to call. Only the constructor allocates.
class TimbreAnalyzer {
public:
    /// Samples at `analysisRate`. The middle 1024 are used, as in the paper, and all of them for a low note.
    static constexpr size_t windowLength = 2048;
    static constexpr size_t mostHarmonics = 64;

    TimbreAnalyzer();

    /// `samples` holds `windowLength` samples centred on the moment; `f0` is 0 if that is unvoiced.
    /// The result is valid until the next call.
    const Timbre& analyze(std::span<const float> samples, Hertz f0) noexcept;

private:
    void findHarmonics(const Spectrum& padded, Hertz f0) noexcept;

    /// Padded to twice their length, which makes their odd bins the ODFT.
    Spectrum short_{WindowShape::Sine, windowLength / 2, windowLength};
    Spectrum long_{WindowShape::Sine, windowLength, 2 * windowLength};
    MelCepstrum cepstrum_{32, 60, 7600};
    std::vector<float> power_;
    Timbre timbre_;
};

}  // namespace cantoscope
