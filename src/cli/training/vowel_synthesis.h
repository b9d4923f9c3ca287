// Synthesised vowels of voices, styles and languages that the recordings lack.
#pragma once

#include "dsp/random.h"
#include "voice/timbre/vowel_features.h"

namespace cantoscope {

/// Sung by a random voice, with formants anywhere in the range that languages and styles use for this vowel.
HarmonicLevels randomVowel(Vowel vowel, Random& random);

}  // namespace cantoscope
