// Synthesised vowels of voices, styles and languages that the recordings lack.
#pragma once

#include "dsp/random.h"
#include "voice/timbre/vowel_features.h"

namespace cantoscope {

/// Sung by a random voice, with formants anywhere in the range that languages and styles use for this vowel.
HarmonicLevels randomVowel(Vowel vowel, Random& random);

/// The same with about the formants of `tractFor`, whatever the pitch, as from a beginner who does not bend vowels.
HarmonicLevels randomTextbookVowel(Vowel vowel, Random& random);

}  // namespace cantoscope
