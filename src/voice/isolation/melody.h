// Decides which combs may sound in each frame of a separation.
#pragma once

#include "voice/isolation/source_filter_model.h"

namespace cantoscope {

/// The same combs in every frame, a third of a semitone apart over the usual range of singing.
SourceGains anyMelody(size_t frames);

/// The combs around the strongest smooth path through `model`, which was fitted with `anyMelody(frames)`.
SourceGains strongestMelody(SourceFilterModel& model, size_t frames);

/// The combs around the accompanied pitch tracker's contour. Frame 0 is centred on the first sample.
SourceGains trackedMelody(std::span<const float> mixture, size_t frames);

}  // namespace cantoscope
