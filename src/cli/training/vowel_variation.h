// Vowels that the recordings lack: other voices, languages, rooms and microphones.
// Made on the harmonics' levels, which is all that the classifier sees, and far quicker than making sound.
#pragma once

#include "dsp/random.h"
#include "voice/timbre/vowel_features.h"

namespace cantoscope {

/// Sung by a random voice, with formants anywhere in the range that languages and styles use for this vowel.
HarmonicLevels randomVowel(Vowel vowel, Random& random);

/// The same vowel from a longer or shorter vocal tract, at times on a higher note.
HarmonicLevels withOtherVoice(const HarmonicLevels& harmonics, Random& random);

/// Through a random room, noise and microphone.
HarmonicLevels withOtherSurroundings(HarmonicLevels harmonics, Random& random);

}  // namespace cantoscope
