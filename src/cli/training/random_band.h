// Synthesised accompaniment, since three real backing tracks are too few to learn what is not a voice.
#pragma once

#include <vector>

#include "dsp/random.h"

namespace cantoscope {

/// Random instruments on random chords: some of bass, block chords, arpeggios, a pad, a lead and drums.
/// At `analysisRate`, and at no particular level.
std::vector<float> playRandomBand(size_t length, Random& random);

}  // namespace cantoscope
