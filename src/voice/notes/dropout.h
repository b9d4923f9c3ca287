// Tells a slip of the pitch tracker from a break in the voice.
#pragma once

#include "voice/frame.h"

namespace cantoscope {

/// In frames.
inline constexpr size_t longestDropout = 7;

/// Whether a gap that has lasted `length` frames up to `frame` can still be a slip. Any very short one is. A longer
/// one is if the level holds, as on the steep flanks of a low voice's wide vibrato; but a band's level always holds.
inline bool isDropout(const Frame& frame, size_t length, Decibels levelBefore, bool accompanied) noexcept {
    return length <= 2 || (!accompanied && length <= longestDropout && frame.level > levelBefore - 3);
}

}  // namespace cantoscope
