// Zero-frequency filtering (Murty and Yegnanarayana 2008), whose output rises through zero at each glottal closure.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"

namespace cantoscope {

/// The voice source is analysed at half of `analysisRate`. Positions and periods count samples at this rate.
inline constexpr int sourceRate = analysisRate / 2;
inline constexpr int sourceHop = hopSamples / 2;
inline constexpr int longestSourcePeriod = static_cast<int>(sourceRate / lowestPitch) + 1;

inline float sourcePeriodOf(Hertz f0) noexcept { return sourceRate / std::clamp(f0, lowestPitch, highestPitch); }

struct ZffDesign {
    int resonators;
    /// At least as many as there are resonators.
    int trendRemovals;
    /// The length of the local mean that a trend removal subtracts.
    float windowInPeriods;
};

struct ZeroCrossing {
    /// From the start of the stretch that was searched.
    float position;
    /// The slope there, scaled so that a sine at the given period gives its amplitude.
    float strength;
};

/// A trend removal cancels exactly what a resonator before it keeps of the distant past. So the cascade is a finite
/// filter without delay, which starts afresh on each stretch and cannot overflow. Only the constructor allocates.
class ZeroFrequencyFilter {
public:
    ZeroFrequencyFilter(const ZffDesign& design, size_t longestStretch);

    /// Samples needed on each side of a stretch.
    size_t reach(float period) const noexcept { return design_.trendRemovals * halfWindow(period) + 1; }

    /// The rising zero crossings of the stretch that `sound` holds with `reach(period)` samples on each side.
    /// `polarity` is 1 or -1. Valid until the next call.
    std::span<const ZeroCrossing> crossings(std::span<const float> sound, float period, float polarity) noexcept;

private:
    size_t halfWindow(float period) const noexcept { return std::lround((design_.windowInPeriods * period - 1) / 2); }
    double gainAt(float period) const noexcept;

    ZffDesign design_;
    std::vector<double> signal_;
    std::vector<double> sums_;
    std::vector<ZeroCrossing> crossings_;
};

}  // namespace cantoscope
