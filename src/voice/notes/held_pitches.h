// Tells the pitches that a syllable holds from the ways to and from them.
#pragma once

#include <vector>

#include "voice/notes/frame_range.h"
#include "voice/vibrato/oscillation.h"

namespace cantoscope {

struct HeldPitch {
    /// With the scoop that leads to it, and the fall that ends the syllable.
    FrameRange frames;
    /// The mean without them.
    Semitones pitch = 0;
};

/// `contour` has had `oscillations` taken out. A long glide holds no pitch, and is left out.
std::vector<HeldPitch> findHeldPitches(std::span<const Semitones> contour, std::span<const Oscillation> oscillations,
                                       FrameRange syllable);

}  // namespace cantoscope
