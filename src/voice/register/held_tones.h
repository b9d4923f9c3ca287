// The steady tones of a recording, with what the register models measure in them.
#pragma once

#include <span>
#include <vector>

#include "voice/analysis.h"
#include "voice/register/harmonic_balance.h"

namespace cantoscope {

/// The steady frames of one note.
struct HeldTone {
    Hertz pitch = 0;
    /// Each frame's index, and its balance.
    std::vector<size_t> frames;
    std::vector<HarmonicBalance> balances;
};

/// `samples` is at `analysisRate`. Tones under a tenth of a second are left out.
std::vector<HeldTone> findHeldTones(std::span<const float> samples, const Analysis& analysis);

}  // namespace cantoscope
