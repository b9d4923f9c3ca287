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
    int64_t reach() const { return static_cast<int64_t>(samples_.size() / 2); }
    void analyze(const Take& take, int64_t centreSample, Column& column);

private:
    /// One length of window, and how its bins and the rows lie to each other.
    struct Resolution {
        struct Row {
            uint32_t binBelow;
            float shareOfNext;
            Decibels dimming;
        };
        /// A ridge at this bin covers `reach` rows to each side of `row`, and falls by `fall` dB a squared row.
        struct Bin {
            float row;
            float reach;
            float fall;
        };

        Resolution(size_t windowLength, size_t fftSize);
        Spectrum spectrum;
        std::vector<Row> rows;
        std::vector<Bin> bins;
    };

    Resolution& resolutionFor(const Take& take, int64_t centreSample);
    void drawPlainSpectrum(const Resolution& resolution);
    void drawRidges(const Resolution& resolution);

    WindowLength window_;
    /// From the shortest window to the longest.
    std::vector<Resolution> resolutions_;
    std::vector<float> samples_;
    std::vector<Decibels> levels_;
    std::vector<uint16_t> summits_;
    /// Ridges are drawn four rows at a time, and may run over the top.
    std::array<Decibels, spectrogramRows + 3> rows_{};
};

}  // namespace cantoscope::ui
