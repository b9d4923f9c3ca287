// Tells the pitches that a syllable holds from the ways to and from them.
#pragma once

#include <vector>

#include "dsp/units.h"
#include "voice/notes/frame_range.h"

namespace cantoscope {

struct HeldPitch {
    /// With the scoop that leads to it, and the fall that ends the syllable.
    FrameRange frames;
    /// The mean without them.
    Semitones pitch = 0;
};

/// `contour` is free of vibrato. A long glide holds no pitch, and is left out.
std::vector<HeldPitch> findHeldPitches(std::span<const Semitones> contour, FrameRange syllable);

}  // namespace cantoscope
