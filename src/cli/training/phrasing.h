// Makes songs out of exercises: the training voices hold long vowels, and real singers move and have words.
#pragma once

#include <span>
#include <vector>

#include "dsp/random.h"

namespace cantoscope {

/// Plays a recording at a speed that steps, scoops and wavers, and so moves its pitch. All at `analysisRate`.
std::vector<float> bendIntoMelody(std::span<const float> samples, Random& random);

/// Cuts a recording into syllables and phrases, with swells, dips, hisses and rests.
void cutIntoSyllables(std::span<float> samples, Random& random);

/// A synthesised voice of a random range, on random notes and vowels.
std::vector<float> singRandomSong(Seconds length, Random& random);

}  // namespace cantoscope
