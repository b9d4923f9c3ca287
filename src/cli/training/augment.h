// Changes a training recording the way other singers, rooms and microphones would. All at `analysisRate`.
#pragma once

#include <span>
#include <vector>

#include "dsp/random.h"

namespace cantoscope {

/// Plays faster or slower, which moves pitch and formants together. `ratio` is rounded to a hundredth.
std::vector<float> changeSpeed(std::span<const float> samples, float ratio);

/// A random bass cut, tilt and two broad peaks or dips.
void addMicrophone(std::span<float> samples, Random& random);

/// A diffuse tail that dies by 60 dB in `decay`, at `level` relative to the direct sound.
void addReverb(std::span<float> samples, Seconds decay, Decibels level, Random& random);

/// Noise of a random colour, at `level` relative to the whole recording.
void addNoise(std::span<float> samples, Decibels level, Random& random);

/// A random microphone, often in a random room.
void addSurroundings(std::span<float> samples, Random& random);

}  // namespace cantoscope
