// Walks the chunks of a WAV or AIFF file, in any order and whatever lies between them.
#pragma once

#include <optional>

#include "take/decoding/file_bytes.h"

namespace cantoscope {

struct WaveChunks {
    ByteOrder order = ByteOrder::Little;
    bool isAiff = false;
    /// The start of `fmt ` or `COMM`; empty if there is none.
    std::string format;
    /// Where the contents of `data` or `SSND` begin.
    std::optional<uint64_t> soundStart;
    /// Never more than the file holds.
    uint64_t soundBytes = 0;
    /// Whether a header promises more than the file holds.
    bool cutOff = false;
};

WaveChunks walkWaveChunks(const FileBytes& file);

}  // namespace cantoscope
