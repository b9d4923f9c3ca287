// Reads a take file or a link (docs/take-files.md), giving the sound in blocks.
#pragma once

#include "take/archive/details.h"
#include "take/archive/opus_sound.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

/// Feed it the pieces it wants until it wants none, and stop at the first fault. Safe on any bytes.
class TakeReader {
public:
    /// `available` is how many bytes there are.
    explicit TakeReader(uint64_t available) : container_(available) {}

    size_t wanted() const noexcept { return container_.wanted(); }
    /// A piece that is too short means that the input has ended.
    Fault feed(ByteSpan piece);

    /// What the last piece held, if anything.
    std::span<const int16_t> sound() const noexcept { return sound_; }
    /// There before any sound.
    const std::optional<TakeDetails>& details() const noexcept { return details_; }
    /// Whole after the last piece. Empty if the take has none.
    std::optional<Analysis>& analysis() noexcept { return analysis_; }

private:
    Fault readChunk(const Chunk& chunk);
    Fault readDetails(ByteSpan payload);
    Fault readSound(ByteSpan payload);

    ContainerReader container_;
    std::optional<TakeDetails> details_;
    std::optional<Analysis> analysis_;
    std::optional<LinkSoundReader> opus_;
    uint64_t samplesLeft_ = 0;
    std::vector<int16_t> sound_;
};

}  // namespace cantoscope::archive
