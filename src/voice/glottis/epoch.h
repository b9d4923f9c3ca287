// One closure of the vocal folds.
#pragma once

#include "dsp/units.h"

namespace cantoscope {

struct Epoch {
    Seconds time = 0;
    /// The strength of excitation.
    float strength = 0;
    /// The pitch of the cycle that ends here; 0 for the first closure of a phrase.
    Hertz f0 = 0;
};

}  // namespace cantoscope
