// Reads audio files as mono.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "dsp/result.h"
#include "dsp/stereo_mixer.h"
#include "dsp/units.h"
#include "take/decoding/sound_source.h"

namespace cantoscope {

/// Decodes WAV, AIFF, FLAC, MP3, Ogg Vorbis and Opus to mono, a block at a time, within the limits of take/limits.h.
/// The content decides the format, not the file's name.
class AudioDecoder {
public:
    static Result<AudioDecoder> open(const FileBytes& file);
    static Result<AudioDecoder> open(std::unique_ptr<SoundSource> source);

    int sampleRate() const noexcept { return static_cast<int>(source_->sampleRate); }
    /// The length that the file claims, in samples.
    uint64_t expectedSamples() const noexcept { return source_->expectedFrames; }
    /// Returns how many samples it wrote: all of `mono`, until the sound ends.
    size_t read(std::span<float> mono);
    /// After the last `read`: whether some of the sound was missing.
    bool wasCutOff() const noexcept { return source_->cutOff; }

private:
    explicit AudioDecoder(std::unique_ptr<SoundSource> source);
    /// Replaces `block_`. False at the end.
    bool decodeBlock();

    std::unique_ptr<SoundSource> source_;
    StereoMixer mixer_;
    std::vector<float> interleaved_;
    std::vector<float> right_;
    std::vector<float> block_;
    size_t handedOut_ = 0;
    uint64_t decoded_ = 0;
    bool ended_ = false;
};

}  // namespace cantoscope
