// A short synthesised performance, for visitors without a microphone.
#pragma once

#include <vector>

namespace cantoscope {

/// About ten seconds: a phrase in chest voice, a leap into head voice, a held note with vibrato, and back down.
std::vector<float> synthesizeDemo(int sampleRate);

}  // namespace cantoscope
