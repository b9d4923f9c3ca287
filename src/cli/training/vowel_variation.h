// Changes a vowel the way other voices, rooms and microphones would.
// Made on the harmonics' levels, which is all that the classifier sees, and far quicker than making sound.
#pragma once

#include "dsp/random.h"
#include "voice/timbre/vowel_features.h"

namespace cantoscope {

/// The same vowel from a longer or shorter vocal tract, at times on a higher note.
HarmonicLevels withOtherVoice(const HarmonicLevels& harmonics, Random& random);

/// Through a random room, noise and microphone.
HarmonicLevels withOtherSurroundings(HarmonicLevels harmonics, Random& random);

}  // namespace cantoscope
