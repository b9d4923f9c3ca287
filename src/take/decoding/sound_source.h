// Decoded sound as a file holds it, with all its channels.
#pragma once

#include <memory>

#include "dsp/result.h"
#include "take/decoding/file_bytes.h"

namespace cantoscope {

class SoundSource {
public:
    SoundSource() = default;
    SoundSource(const SoundSource&) = delete;
    virtual ~SoundSource() = default;

    /// Writes whole interleaved frames and returns how many: perhaps fewer than fit, but 0 only at the end.
    virtual size_t read(std::span<float> interleaved) = 0;

    uint32_t sampleRate = 0;
    uint32_t channels = 0;
    uint64_t expectedFrames = 0;
    /// Whether some of the sound is missing. Final once `read` has returned 0.
    bool cutOff = false;
};

using OpenedSource = Result<std::unique_ptr<SoundSource>>;

/// Chooses a decoder by the file's content.
OpenedSource openSoundSource(const FileBytes& file);
/// True for sound or video that `openSoundSource` recognises and cannot read, but a browser or ffmpeg may.
bool isForPlatformDecoder(const FileBytes& file);

inline Failure undecodable() { return {"the file is damaged or cut off, or its encoding is not supported"}; }
inline Failure cutOffBeforeSound() { return {"the file is cut off before its sound begins"}; }

}  // namespace cantoscope
