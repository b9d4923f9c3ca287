// How a voice's power divides among its harmonics: the features of the default register model.
#pragma once

#include <array>
#include <span>

#include "dsp/units.h"

namespace cantoscope {

/// The first six harmonics, then nine bands from 500 Hz to 7 kHz, in decibels of all harmonics together and without the
/// noise between them; then how far the harmonics stand above that noise, in two bands from 2.5 kHz.
/// Neither pitch nor level is among them. Personal models store weights for exactly these.
using HarmonicBalance = std::array<float, 17>;

/// `power` has one bin every `binWidth`, to 9 kHz or more. Does not allocate.
HarmonicBalance measureHarmonicBalance(std::span<const float> power, Hertz binWidth, Hertz f0) noexcept;

}  // namespace cantoscope
