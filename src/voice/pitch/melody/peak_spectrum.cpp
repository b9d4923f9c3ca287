#include "voice/pitch/melody/peak_spectrum.h"

#include <numeric>

namespace cantoscope {
namespace {

/// The surroundings of a bin: about 130 Hz on each side.
constexpr size_t surroundingBins = 11;
/// Nothing counts that is this far under the strongest bin, so that clean and noisy recordings look alike.
constexpr float peakSpectrumRange = 1e-6F;

}  // namespace

void PeakSpectrum::take(std::span<const float> power) noexcept {
    powersToDecibels(power.first(bins), levels_, peakSpectrumRange * largestMagnitude(power.first(bins)));
    std::array<float, bins + 1> sums{};
    std::partial_sum(levels_.begin(), levels_.end(), sums.begin() + 1);
    for (size_t k = 0; k < bins; ++k) {
        const size_t first = k - std::min(k, surroundingBins);
        const size_t end = std::min(bins, k + surroundingBins + 1);
        prominences_[k] = levels_[k] - (sums[end] - sums[first]) / static_cast<float>(end - first);
    }
    findPeaks();
}

void PeakSpectrum::findPeaks() noexcept {
    peakCount_ = 0;
    peaks_[0] = {};
    size_t lastTop = 0;
    std::array<uint16_t, bins / 2 + 1> summits;
    for (const size_t k : std::span(summits).first(findSummits(levels_, summits))) {
        const Vertex top = parabolaVertex(levels_[k - 1], levels_[k], levels_[k + 1]);
        peaks_[peakCount_] = {(k + top.offset) * frameBinWidth, top.height, prominences_[k]};
        const size_t from = peakCount_ == 0 ? 0 : (lastTop + k + 1) / 2;
        if (peakCount_ > 0) std::fill(&peakOfBin_[lastTop], &peakOfBin_[from], peakCount_ - 1);
        std::fill(&peakOfBin_[from], &peakOfBin_[k], peakCount_++);
        lastTop = k;
    }
    std::fill(peakOfBin_.begin() + lastTop, peakOfBin_.end(), std::max<size_t>(peakCount_, 1) - 1);
}

}  // namespace cantoscope
