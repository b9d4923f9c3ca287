// Recognises MPEG audio, which has no signature, and reads how much silence its encoder added.
#pragma once

#include <optional>

#include "take/decoding/file_bytes.h"

namespace cantoscope {

struct Mp3Layout {
    /// The offset of the first frame of sound.
    uint64_t start = 0;
    /// Samples of each channel that the encoder put before and after the recording; 0 where the file does not say.
    uint64_t leadingSamples = 0;
    uint64_t trailingSamples = 0;
    /// With those two; 0 where the file does not say.
    uint64_t statedSamples = 0;
};

/// Empty unless a run of frames begins near the start. A decoder alone would find frames in almost anything.
std::optional<Mp3Layout> findMp3Layout(const FileBytes& file);

}  // namespace cantoscope
