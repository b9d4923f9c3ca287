// Sharpens a pitch from the positions of its harmonics.
#pragma once

#include <span>

#include "voice/pitch/candidates.h"

namespace cantoscope {

/// A least-squares fit to the strong peaks near multiples of a pitch. Unlike the autocorrelation, it ignores the noise
/// between them. `power` has one bin every `binWidth`. Does not allocate.
Hertz refinePitch(std::span<const float> power, Hertz binWidth, const PitchCandidate& pitch) noexcept;

}  // namespace cantoscope
