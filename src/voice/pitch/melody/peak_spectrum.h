// A spectrum in decibels, and the peaks that stand out of it.
#pragma once

#include <array>
#include <span>

#include "voice/frame_spectrum.h"

namespace cantoscope {

struct SpectralPeak {
    Hertz frequency = 0;
    Decibels level = silenceLevel;
    /// Over the spectrum round it.
    Decibels prominence = 0;
};

/// Covers 0 to 6 kHz, with a bin every `frameBinWidth`. Does not allocate.
class PeakSpectrum {
public:
    static constexpr size_t bins = 512;
    using Levels = std::array<Decibels, bins>;

    void take(std::span<const float> power) noexcept;

    const Levels& levels() const noexcept { return levels_; }
    const Levels& prominences() const noexcept { return prominences_; }
    std::span<const SpectralPeak> peaks() const noexcept { return std::span(peaks_).first(peakCount_); }
    /// The nearest peak, to within a bin.
    const SpectralPeak& peakNear(Hertz frequency) const noexcept { return peaks_[peakOfBin_[binOf(frequency)]]; }

    static size_t binOf(Hertz frequency) noexcept {
        return std::min(static_cast<size_t>(std::lrint(frequency / frameBinWidth)),
                        bins - 1);
    }
    /// Interpolates between bins.
    static Decibels valueAt(const Levels& values, Hertz frequency) noexcept {
        const float position = std::min(frequency / frameBinWidth, bins - 1.01F);
        const auto bin = static_cast<size_t>(position);
        return values[bin] + (position - bin) * (values[bin + 1] - values[bin]);
    }

private:
    void findPeaks() noexcept;

    Levels levels_{};
    Levels prominences_{};
    std::array<SpectralPeak, bins / 2 + 1> peaks_{};
    std::array<uint16_t, bins> peakOfBin_{};
    size_t peakCount_ = 0;
};

}  // namespace cantoscope
