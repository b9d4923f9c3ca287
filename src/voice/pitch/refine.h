// Sharpens a pitch to a fraction of a cent.
#pragma once

#include "dsp/history.h"
#include "dsp/units.h"

namespace cantoscope {

/// Samples that `refinePitch` reads on each side of the centre.
inline constexpr int refineReach = 720;

/// Compares the waveform around `centre` with itself a whole number of periods later, over as short a stretch as the
/// pitch allows, so that vibrato keeps its depth. Returns `rough` if no better pitch lies near it. Does not allocate.
Hertz refinePitch(const SampleHistory& audio, int64_t centre, Hertz rough) noexcept;

}  // namespace cantoscope
