// What a take file or a link may hold. Readers check these before they allocate; writers make nothing beyond them.
#pragma once

#include <cstddef>
#include <cstdint>

#include "dsp/units.h"

namespace cantoscope::archive {

inline constexpr Seconds longestFileTake = 3 * 3600;
inline constexpr Seconds longestLinkTake = 20 * 60;
/// A little over two hours at 192 kHz.
inline constexpr uint64_t mostSamples = 1'400'000'000;

inline constexpr uint64_t mostFileBytes = 4'000'000'000;
inline constexpr uint64_t mostLinkBytes = 16 << 20;
/// Of one chunk, packed or unpacked.
inline constexpr size_t mostChunkBytes = 4 << 20;
/// Of all the deflated chunks together.
inline constexpr uint64_t mostUnpackedFileBytes = 512 << 20;
inline constexpr uint64_t mostUnpackedLinkBytes = 64 << 20;

inline constexpr size_t mostComments = 10'000;
/// Of a title, a student, an author or an id, in UTF-8.
inline constexpr size_t mostNameBytes = 4096;
inline constexpr size_t mostCommentBytes = 65'536;

inline constexpr size_t mostAnnotations = 16;
inline constexpr size_t mostAnnotationNameBytes = 64;
inline constexpr size_t mostAnnotationBytes = 256 << 10;

}  // namespace cantoscope::archive
