// The instances of Sousa and Ferreira's experiments: overlapping windows from 200 ms segments of held notes.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"

namespace cantoscope {

/// Of each, as candidates for selection.
inline constexpr size_t paperDelayCount = 13;
inline constexpr size_t paperMfccCount = 13;

struct TimbreInstance {
    std::vector<float> delays;
    std::vector<float> mfcc;
    /// Empty where inverse filtering finds no pulse, as on high notes.
    std::vector<float> glottal;
};

/// From up to three segments, spread over the take. `samples` are at `analysisRate`.
std::vector<TimbreInstance> timbreInstances(std::span<const float> samples, std::span<const Frame> frames);

}  // namespace cantoscope
