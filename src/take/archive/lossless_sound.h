// Packs 16-bit sound without loss, as Shorten and FLAC's fixed predictors do: differences, then Rice codes.
#pragma once

#include "take/archive/bytes.h"

namespace cantoscope::archive {

inline constexpr std::string_view losslessTag = "PCM1";
inline constexpr size_t mostSamplesInChunk = 1 << 17;

/// From 1 to `mostSamplesInChunk` samples. Each chunk stands alone.
Bytes encodeLossless(std::span<const int16_t> samples);
/// Replaces `samples`. False if the payload is malformed.
bool decodeLossless(ByteSpan payload, std::vector<int16_t>& samples);

}  // namespace cantoscope::archive
