#include "ui/spectrogram/column_analyzer.h"

#include "dsp/lanes.h"
#include "dsp/vector_math.h"
#include "ui/state/plot_scale.h"

namespace cantoscope::ui {
namespace {

float stretchOfWindow(WindowLength window) { return std::exp2(static_cast<float>(window) - 1); }

}  // namespace

ColumnAnalyzer::Resolution::Resolution(size_t windowLength, size_t fftSize)
    : spectrum(WindowShape::Blackman, windowLength, fftSize) {
    const Hertz binWidth = analysisRate / static_cast<float>(fftSize);
    for (int row = 0; row < spectrogramRows; ++row) {
        const float bin = toHertz(shownNotes.at((static_cast<float>(row) + 0.5F) / spectrogramRows)) / binWidth;
        // The lower the bin, the more notes it covers, and the more it is dimmed.
        rows.push_back({static_cast<uint32_t>(bin), bin - std::floor(bin), 8 + 46 / (1 + bin / 90)});
    }
    for (size_t bin = 0; bin < rows.back().binBelow + 2; ++bin) {
        const float place = std::max(static_cast<float>(bin), 1.0F);
        // Thinner where harmonics crowd together.
        const float width = 1 + 1.6F / (1 + place / 150);
        bins.push_back({shownNotes.fractionOf(toSemitones(place * binWidth)) * spectrogramRows - 0.5F, 3 * width,
                        10 / (width * width)});
    }
}

ColumnAnalyzer::ColumnAnalyzer(WindowLength window) : window_(window) {
    for (const size_t medium : {900, 1080, 1280, 1600, 2048, 2560}) {
        const auto length = static_cast<size_t>(static_cast<float>(medium) * stretchOfWindow(window));
        resolutions_.emplace_back(length, 2 * std::max(length, medium));
    }
    samples_.resize(resolutions_.back().spectrum.windowLength());
    levels_.resize(resolutions_.back().bins.size());
    summits_.resize(levels_.size());
}

ColumnAnalyzer::Resolution& ColumnAnalyzer::resolutionFor(const Take& take, int64_t centreSample) {
    const float periods = 8 * stretchOfWindow(window_);
    constexpr Hertz unvoicedPitch = 160;
    const auto frame = static_cast<size_t>(centreSample / hopSamples);
    const auto& frames = take.analysis.frames;
    const Hertz pitch = frame < frames.size() && frames[frame].voiced() ? frames[frame].f0 : unvoicedPitch;
    for (Resolution& resolution : resolutions_) {
        if (static_cast<float>(resolution.spectrum.windowLength()) >= periods * analysisRate / pitch) return resolution;
    }
    return resolutions_.back();
}

void ColumnAnalyzer::analyze(const Take& take, int64_t centreSample, Column& column) {
    Resolution& resolution = resolutionFor(take, centreSample);
    const auto samples = std::span(samples_).first(resolution.spectrum.windowLength());
    take.audio.read(centreSample - std::ssize(samples) / 2, samples);
    resolution.spectrum.analyze(samples);
    powersToDecibels(resolution.spectrum.power().first(resolution.bins.size()), levels_);

    drawPlainSpectrum(resolution);
    drawRidges(resolution);
    for (size_t row = 0; row < column.size(); row += laneCount) {
        const Lanes shade = 255 - loadLanes(&rows_[row]) * (255 / silenceLevel);
        // Adding 2^23 leaves the whole part of a float in its lowest bits.
        const Lanes whole = lesserOf(greaterOf(shade, Lanes{}), allLanes(255)) + 8388608.0F;
        for (size_t lane = 0; lane < laneCount; ++lane)
            column[row + lane] = static_cast<uint8_t>(reinterpret_cast<WholeLanes>(whole)[lane]);
    }
}

void ColumnAnalyzer::drawPlainSpectrum(const Resolution& resolution) {
    const Decibels* levels = levels_.data();
    Decibels* out = rows_.data();
    for (const auto [below, share, dimming] : resolution.rows)
        *out++ = levels[below] + (levels[below + 1] - levels[below]) * share - dimming;
}

void ColumnAnalyzer::drawRidges(const Resolution& resolution) {
    const float rowsPerLogUnit = spectrogramRows * 12 / (shownNotes.size() * std::log(2.0F));
    const auto levels = std::span(levels_).first(resolution.bins.size());
    for (const size_t bin : std::span(summits_).first(findSummits(levels, summits_))) {
        if (bin < 2) continue;
        const auto [offset, level] = parabolaVertex(levels[bin - 1], levels[bin], levels[bin + 1]);
        const auto [binRow, reach, fall] = resolution.bins[bin];
        // The logarithm of 1 + offset / bin, to a fifth of a row.
        const float centre = binRow + rowsPerLogUnit * offset / (static_cast<float>(bin) + offset / 2);
        const int last = std::min(static_cast<int>(centre + reach), spectrogramRows - 1);
        for (int row = std::max(static_cast<int>(centre - reach), 0); row <= last; row += laneCount) {
            const Lanes distance = Lanes{0, 1, 2, 3} + (static_cast<float>(row) - centre);
            storeLanes(&rows_[row], greaterOf(loadLanes(&rows_[row]), level - fall * distance * distance));
        }
    }
}

}  // namespace cantoscope::ui
