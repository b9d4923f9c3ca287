// Reads audio files from memory.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "dsp/result.h"
#include "dsp/units.h"

namespace cantoscope {

/// Decodes WAV, AIFF, FLAC and MP3 to mono, a block at a time. The content decides the format, not the file's name.
class AudioDecoder {
public:
    /// `file` must outlive the decoder.
    static Result<AudioDecoder> open(std::span<const uint8_t> file);
    /// True for a container that this class cannot read but a browser or ffmpeg may: MP4, WebM, Ogg, CAF.
    static bool needsPlatformDecoder(std::span<const uint8_t> file) noexcept;

    AudioDecoder(AudioDecoder&&) noexcept;
    ~AudioDecoder();

    int sampleRate() const noexcept;
    /// The length that the file claims, in samples.
    uint64_t expectedSamples() const noexcept;
    /// Returns how many samples it wrote; 0 at the end.
    size_t read(std::span<float> mono);
    /// After the last `read`: whether the audio ended well before the file said it would.
    bool wasCutOff() const noexcept;

private:
    struct State;
    explicit AudioDecoder(std::unique_ptr<State> state);
    std::unique_ptr<State> state_;
};

}  // namespace cantoscope
