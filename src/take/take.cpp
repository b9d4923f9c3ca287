#include "take/take.h"

namespace cantoscope {

void TakeAudio::append(std::span<const int16_t> samples) {
    while (!samples.empty()) {
        if (size_ % chunkSamples == 0) {
            if (reread_ && chunks_.size() >= 2 * chunksHeldAtEachEnd)
                chunks_[chunks_.size() - chunksHeldAtEachEnd] = std::vector<int16_t>();
            chunks_.emplace_back().reserve(chunkSamples);
        }
        const auto part = samples.first(std::min<size_t>(samples.size(), chunkSamples - size_ % chunkSamples));
        chunks_.back().insert(chunks_.back().end(), part.begin(), part.end());
        size_ += static_cast<int64_t>(part.size());
        samples = samples.subspan(part.size());
    }
}

void TakeAudio::read(int64_t first, std::span<float> out) const {
    const int64_t end = std::min(size_, first + static_cast<int64_t>(out.size()));
    if (first < 0 || end - first < std::ssize(out)) std::fill(out.begin(), out.end(), 0.0F);
    for (int64_t at = std::max<int64_t>(first, 0); at < end;) {
        const std::vector<int16_t>& chunk = chunks_[at / chunkSamples];
        if (chunk.empty()) return reread_(at, out.subspan(at - first, end - at));
        const auto part = out.subspan(at - first, std::min(end - at, chunkSamples - at % chunkSamples));
        const int16_t* source = chunk.data() + at % chunkSamples;
        for (size_t i = 0; i < part.size(); ++i) part[i] = static_cast<float>(source[i]) * (1.0F / 32768);
        at += std::ssize(part);
    }
}

}  // namespace cantoscope
