// Names the vowel of each frame.
#pragma once

#include <span>

#include "voice/frame.h"

namespace cantoscope {

/// Only the constructor allocates.
class VowelTracker {
public:
    /// Call for every frame in order, with its power spectrum.
    Vowel next(std::span<const float>, const Frame&) noexcept { return Vowel::None; }
};

}  // namespace cantoscope
