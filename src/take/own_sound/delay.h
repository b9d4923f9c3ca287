// The time from the app's making a sound to its place in a take.
#pragma once

#include "dsp/units.h"

namespace cantoscope {

enum class DelaySource {
    /// From what the browser says of its devices, which can be out by a tenth of a second or more.
    Estimated,
    /// Measured in an earlier take, with what seem to be the same devices.
    Remembered,
    SetByUser,
    /// From the clicks of this take.
    Measured
};

/// Someone who sings exactly with a cue at time t is in the take at t + `seconds`.
struct Delay {
    Seconds seconds = 0;
    DelaySource source = DelaySource::Estimated;

    /// How far out it may be, either way.
    Seconds doubt() const { return source == DelaySource::Measured ? 0.03 : 0.25; }
    bool operator==(const Delay&) const = default;
};

inline constexpr Seconds longestDelay = 0.6;

}  // namespace cantoscope
