// What the solo and the accompanied pitch analyses have in common.
#pragma once

#include <span>

#include "dsp/history.h"
#include "voice/pitch/candidates.h"
#include "voice/pitch/pitch_path.h"

namespace cantoscope {

/// Proposes pitches from `lowestPitch` to `highestPitch`, for a `PitchPath` to choose from. Only constructors allocate.
class PitchFinder {
public:
    virtual ~PitchFinder() = default;

    /// How many samples it reads on each side of a frame's centre.
    virtual int reach() const noexcept = 0;
    virtual PathCosts pathCosts() const noexcept = 0;
    /// What one frame needs to announce a new pitch ahead of the path.
    virtual Certainty certainty() const noexcept = 0;
    /// Call for every frame in order. `power` is the frame's own spectrum.
    virtual PitchCandidates next(const SampleHistory& audio, int64_t centre, std::span<const float> power) noexcept = 0;
};

}  // namespace cantoscope
