// Synthesised singers of every size and manner, whose register is known by construction.
#pragma once

#include "dsp/random.h"
#include "voice/synth/singer.h"

namespace cantoscope {

/// A note on a random vowel. Everything but its voice source is drawn alike for chest and head.
SungNote randomNote(Hertz pitch, bool head, Random& random);

}  // namespace cantoscope
