// A recording as the screen needs it: sound at the analysis rate, and its analysis.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "voice/analysis.h"

namespace cantoscope {

/// Grows in fixed chunks, so a long take never needs its memory twice.
class TakeAudio {
public:
    /// Gives any stretch of the same sound.
    using Reread = std::function<void(int64_t first, std::span<float> out)>;

    /// From now on only the first and the last 40 s or so are held, and the rest is asked for when it is read.
    void rereadWith(Reread reread) { reread_ = std::move(reread); }
    void append(std::span<const int16_t> samples);
    /// Samples at `analysisRate`.
    int64_t size() const noexcept { return size_; }
    /// Fills `out` from sample `first` on, full scale at 1, with zeros before the start and after the end.
    void read(int64_t first, std::span<float> out) const;

private:
    static constexpr int64_t chunkSamples = 1 << 16;
    static constexpr size_t chunksHeldAtEachEnd = 16;
    Reread reread_;
    /// Empty where one is not held.
    std::vector<std::vector<int16_t>> chunks_;
    int64_t size_ = 0;
};

struct Take {
    TakeAudio audio;
    Analysis analysis;
};

}  // namespace cantoscope
