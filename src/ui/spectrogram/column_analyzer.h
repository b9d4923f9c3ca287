// One column of the spectrogram, on a logarithmic frequency axis.
#pragma once

#include <array>

#include "dsp/spectrum.h"
#include "take/take.h"

namespace cantoscope::ui {

/// Rows divide `shownNotes`, at A4 = 440 Hz, evenly, from the bottom up.
inline constexpr int spectrogramRows = 1024;
/// 0 is `silenceLevel` and 255 is full scale.
using Column = std::array<uint8_t, spectrogramRows>;

/// Short shows quick changes, and long parts close harmonics. Each is twice the one before.
enum class WindowLength { Short, Medium, Long };

/// On a note axis a plain spectrum smears a low harmonic over several semitones. So the window follows the pitch, and
/// each peak is drawn as a thin ridge at its interpolated frequency and true level, over a dimmed plain spectrum.
class ColumnAnalyzer {
public:
    explicit ColumnAnalyzer(WindowLength window = WindowLength::Medium);

    WindowLength window() const { return window_; }
    /// A column depends on the audio up to this many samples either side of its centre.
    int64_t reach() const { return static_cast<int64_t>(spectra_.back().windowLength() / 2); }
    void analyze(const Take& take, int64_t centreSample, Column& column);

private:
    Spectrum& spectrumFor(const Take& take, int64_t centreSample);
    void drawPlainSpectrum(Hertz binWidth);
    void drawRidges(Hertz binWidth);

    WindowLength window_;
    /// From the shortest window to the longest.
    std::vector<Spectrum> spectra_;
    std::vector<float> samples_;
    std::vector<Decibels> bins_;
    std::array<Hertz, spectrogramRows> rowFrequencies_{};
    std::array<Decibels, spectrogramRows> rows_{};
};

}  // namespace cantoscope::ui
