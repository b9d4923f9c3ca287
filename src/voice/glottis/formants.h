// The two lowest resonances of the vocal tract.
#pragma once

#include <optional>

#include "dsp/lpc.h"
#include "dsp/units.h"

namespace cantoscope {

struct Formants {
    Hertz f1 = 0;
    Hertz f2 = 0;
};

/// From a model of the tract at `sampleRate`. Empty when its sharp resonances are not where a vowel has them.
std::optional<Formants> formantsOf(const Predictor& tract, Hertz sampleRate) noexcept;

}  // namespace cantoscope
