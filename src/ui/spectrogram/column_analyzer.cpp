#include "ui/spectrogram/column_analyzer.h"

#include "ui/state/plot_scale.h"

namespace cantoscope::ui {
namespace {

float stretchOfWindow(WindowLength window) { return std::exp2(static_cast<float>(window) - 1); }

}  // namespace

ColumnAnalyzer::ColumnAnalyzer(WindowLength window) : window_(window) {
    for (const size_t medium : {900, 1080, 1280, 1600, 2048, 2560}) {
        const auto length = static_cast<size_t>(static_cast<float>(medium) * stretchOfWindow(window));
        spectra_.emplace_back(WindowShape::Blackman, length, 2 * std::max(length, medium));
    }
    for (int row = 0; row < spectrogramRows; ++row) {
        rowFrequencies_[row] = toHertz(shownNotes.at((static_cast<float>(row) + 0.5F) / spectrogramRows));
    }
}

Spectrum& ColumnAnalyzer::spectrumFor(const Take& take, int64_t centreSample) {
    const float periods = 8 * stretchOfWindow(window_);
    constexpr Hertz unvoicedPitch = 160;
    const Frames here = framesFrom(take.analysis.frames, centreSample / hopSamples, 1);
    const Hertz pitch = !here.empty() && here[0].voiced() ? here[0].f0 : unvoicedPitch;
    for (Spectrum& spectrum : spectra_) {
        if (static_cast<float>(spectrum.windowLength()) >= periods * analysisRate / pitch) return spectrum;
    }
    return spectra_.back();
}

void ColumnAnalyzer::analyze(const Take& take, int64_t centreSample, Column& column) {
    Spectrum& spectrum = spectrumFor(take, centreSample);
    samples_.resize(spectrum.windowLength());
    take.audio.read(centreSample - std::ssize(samples_) / 2, samples_);
    spectrum.analyze(samples_);
    bins_.resize(spectrum.power().size());
    std::transform(spectrum.power().begin(), spectrum.power().end(), bins_.begin(), powerToDecibels);

    const Hertz binWidth = analysisRate / static_cast<float>(spectrum.fftSize());
    drawPlainSpectrum(binWidth);
    drawRidges(binWidth);
    std::transform(rows_.begin(), rows_.end(), column.begin(), [](Decibels level) {
        return static_cast<uint8_t>(std::rint(255 * std::clamp(1 - level / silenceLevel, 0.0F, 1.0F)));
    });
}

void ColumnAnalyzer::drawPlainSpectrum(Hertz binWidth) {
    for (int row = 0; row < spectrogramRows; ++row) {
        const float bin = rowFrequencies_[row] / binWidth;
        const auto below = static_cast<size_t>(bin);
        // The lower the bin, the more notes it covers, and the more it is dimmed.
        const Decibels dimming = 8 + 46 / (1 + bin / 90);
        rows_[row] = bins_[below] + (bins_[below + 1] - bins_[below]) * (bin - static_cast<float>(below)) - dimming;
    }
}

void ColumnAnalyzer::drawRidges(Hertz binWidth) {
    for (size_t bin = 2; bin + 1 < bins_.size(); ++bin) {
        const Decibels left = bins_[bin - 1];
        const Decibels top = bins_[bin];
        const Decibels right = bins_[bin + 1];
        if (top <= left || top < right) continue;
        const float offset = 0.5F * (left - right) / ((left - top) + (right - top));
        const Decibels level = top - 0.25F * (left - right) * offset;
        const float place = static_cast<float>(bin) + offset;
        const float centre = shownNotes.fractionOf(toSemitones(place * binWidth)) * spectrogramRows - 0.5F;
        // Rows from the crest to 10 dB below it; thinner where harmonics crowd together.
        const float width = 1 + 1.6F / (1 + place / 150);
        const int last = std::min(static_cast<int>(centre + 3 * width), spectrogramRows - 1);
        for (int row = std::max(static_cast<int>(centre - 3 * width), 0); row <= last; ++row) {
            const float distance = (static_cast<float>(row) - centre) / width;
            rows_[row] = std::max(rows_[row], level - 10 * distance * distance);
        }
    }
}

}  // namespace cantoscope::ui
