// Isolates a band of frequencies, such as one harmonic of a voice.
#pragma once

#include <span>
#include <vector>

#include "dsp/result.h"
#include "dsp/units.h"

namespace cantoscope {

struct FrequencyBand {
    Hertz low = 0;
    Hertz high = 0;
};

/// Outside the band, the gain falls from 1 to 0 over this width; a sheer edge would ring for seconds.
inline constexpr Hertz bandSkirt = 10;

/// `samples` is mono at `analysisRate`; the result is as long, at the same level and not delayed. Fails unless
/// 0 <= low < high and `low` is under half that rate. Needs under a megabyte besides the result.
Result<std::vector<float>> isolateBand(std::span<const float> samples, FrequencyBand band);

}  // namespace cantoscope
