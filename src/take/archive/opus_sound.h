// The sound of a link, through libopus.
#pragma once

#include <memory>

#include "take/archive/container.h"
#include "take/archive/sound_converter.h"

struct OpusEncoder;
struct OpusDecoder;

namespace cantoscope::archive {

inline constexpr std::string_view opusTag = "OPUS";
inline constexpr int linkSampleRate = 48000;
inline constexpr int defaultLinkBitRate = 24000;

class LinkSoundWriter {
public:
    /// `bitsPerSecond` is brought to within 8000 to 128000.
    LinkSoundWriter(int sampleRate, uint64_t samples, int bitsPerSecond);

    /// At `linkSampleRate`.
    uint64_t storedSamples() const noexcept { return converter_.outputSamples(); }
    Fault append(std::span<const int16_t> samples, ContainerWriter& out);
    Fault finish(ContainerWriter& out);

private:
    Fault encodeWaiting(ContainerWriter& out);
    void writeChunk(ContainerWriter& out);

    SoundConverter converter_;
    std::unique_ptr<OpusEncoder, void (*)(OpusEncoder*)> encoder_;
    /// The encoder's delay in samples, and how much of it the next chunk begins with.
    int delay_ = 0;
    int skip_ = 0;
    std::vector<float> waiting_;
    Bytes packets_;
};

class LinkSoundReader {
public:
    LinkSoundReader();

    /// Replaces `samples` with those of the next chunk. `left` is how many the take still lacks.
    Fault decode(ByteSpan payload, uint64_t left, std::vector<int16_t>& samples);

private:
    std::unique_ptr<OpusDecoder, void (*)(OpusDecoder*)> decoder_;
};

}  // namespace cantoscope::archive
