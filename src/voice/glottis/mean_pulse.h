// Averages the cycles of an inverse-filtered voice into one glottal pulse.
#pragma once

#include <optional>
#include <span>

#include "voice/glottis/glottal_parameters.h"

namespace cantoscope {

/// `flowSlope` is the derivative of the glottal flow, either way up; `period` is in samples. Takes up to five cycles
/// from its middle. Empty when fewer than three fit, or when they do not resemble each other.
std::optional<GlottalPulse> meanPulse(std::span<const float> flowSlope, float period) noexcept;

}  // namespace cantoscope
