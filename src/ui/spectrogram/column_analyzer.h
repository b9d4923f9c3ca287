// One column of the spectrogram, on a logarithmic frequency axis.
#pragma once

#include <array>

#include "dsp/spectrum.h"
#include "take/take.h"

namespace cantoscope::ui {

/// Rows divide `shownNotes` evenly, from the bottom up.
inline constexpr int spectrogramRows = 1024;
/// 0 is `silenceLevel` and 255 is full scale.
using Column = std::array<uint8_t, spectrogramRows>;

/// On a note axis a plain spectrum smears a low harmonic over several semitones. So the window follows the pitch, and
/// each peak is drawn as a thin ridge at its interpolated frequency and true level, over a dimmed plain spectrum.
class ColumnAnalyzer {
public:
    /// A column depends on the audio up to this many samples either side of its centre.
    static constexpr int64_t reach = 1280;

    ColumnAnalyzer();
    void analyze(const Take& take, int64_t centreSample, Column& column);

private:
    Spectrum& spectrumFor(const Take& take, int64_t centreSample);
    void drawPlainSpectrum(Hertz binWidth);
    void drawRidges(Hertz binWidth);

    /// From the shortest window to the longest.
    std::vector<Spectrum> spectra_;
    std::vector<float> samples_;
    std::vector<Decibels> bins_;
    std::array<Hertz, spectrogramRows> rowFrequencies_{};
    std::array<Decibels, spectrogramRows> rows_{};
};

}  // namespace cantoscope::ui
