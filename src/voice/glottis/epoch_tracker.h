// Finds glottal closures in a stream.
#pragma once

#include "dsp/history.h"
#include "voice/frame.h"
#include "voice/glottis/epoch.h"

namespace cantoscope {

/// Only the constructor allocates.
class EpochTracker {
public:
    /// Call for every frame in order. Returns the closures that are newly certain; valid until the next call.
    std::span<const Epoch> next(const SampleHistory&, int64_t, const Frame&) noexcept { return {}; }
    /// The closures still held back. Call once, last.
    std::span<const Epoch> finish() noexcept { return {}; }
};

}  // namespace cantoscope
