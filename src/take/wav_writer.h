// Writes WAV files.
#pragma once

#include <span>
#include <string>

namespace cantoscope {

/// The bytes of a mono 16-bit file. Samples beyond full scale are clipped.
std::string encodeWav(std::span<const float> samples, int sampleRate);

}  // namespace cantoscope
