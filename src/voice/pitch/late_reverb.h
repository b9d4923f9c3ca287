// Takes a room's echo of the last note out of the spectrum, so that the next is heard sooner and the rest not as sung.
#pragma once

#include <span>
#include <vector>

#include "dsp/history.h"
#include "dsp/units.h"

namespace cantoscope {

/// Does nothing once the sound has been heard to stop abruptly, which no room allows: there, what fades is the voice.
/// Only the constructor allocates.
class LateReverb {
public:
    /// Works on this many of the lowest bins of a frame's spectrum.
    explicit LateReverb(size_t bins);

    /// Call for every frame in order. Valid until the next call.
    std::span<const float> suppress(std::span<const float> power) noexcept;

private:
    float roominess(std::span<const float> power) noexcept;

    Recent<std::vector<float>> spectra_;
    Recent<Decibels> levels_;
    std::vector<float> echo_;
    std::vector<float> direct_;
    Decibels steepestFall_ = 0;
    int64_t frame_ = 0;
};

}  // namespace cantoscope
