// Writes WAV files.
#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace cantoscope {

/// The bytes of a mono 16-bit file. Samples beyond full scale are clipped.
std::string encodeWav(std::span<const float> samples, int sampleRate);
std::string encodeSixteenBitWav(std::span<const int16_t> samples, int sampleRate);

}  // namespace cantoscope
