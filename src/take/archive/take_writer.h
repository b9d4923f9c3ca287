// Writes a take file or a link (docs/take-files.md), taking the sound in blocks.
#pragma once

#include "take/archive/details.h"
#include "take/archive/opus_sound.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

inline constexpr std::string_view detailsTag = "TAKE";

/// Call `start`, `append` for all of the sound, and `finish`, and stop at the first fault. The result is `header`,
/// asked for last, followed by all that `takeChunks` has given. It does not depend on the sizes of the blocks.
class TakeWriter {
public:
    /// `kind` is `File` or `Link`, and only a link has a bit rate.
    explicit TakeWriter(Kind kind, int bitsPerSecond = defaultLinkBitRate)
        : kind_(kind), bitsPerSecond_(bitsPerSecond), out_(kind) {}

    /// Leaves out an analysis that is not of this sound.
    Fault start(TakeDetails details, std::optional<Analysis> analysis);
    Fault append(std::span<const int16_t> samples);
    Fault finish();

    Bytes takeChunks() { return out_.takeChunks(); }
    Bytes header() const { return out_.header(); }

private:
    void writeWaiting();

    Kind kind_;
    int bitsPerSecond_;
    ContainerWriter out_;
    uint64_t samplesLeft_ = 0;
    std::vector<int16_t> waiting_;
    std::optional<LinkSoundWriter> opus_;
};

}  // namespace cantoscope::archive
