#include "take/take.h"

namespace cantoscope {

void TakeAudio::append(std::span<const int16_t> samples) {
    while (!samples.empty()) {
        if (size_ % chunkSamples == 0) chunks_.emplace_back().reserve(chunkSamples);
        const auto part = samples.first(std::min<size_t>(samples.size(), chunkSamples - size_ % chunkSamples));
        chunks_.back().insert(chunks_.back().end(), part.begin(), part.end());
        size_ += static_cast<int64_t>(part.size());
        samples = samples.subspan(part.size());
    }
}

void TakeAudio::read(int64_t first, std::span<float> out) const noexcept {
    std::fill(out.begin(), out.end(), 0.0F);
    const int64_t end = std::min(size_, first + static_cast<int64_t>(out.size()));
    for (int64_t at = std::max<int64_t>(first, 0); at < end;) {
        const int16_t* source = chunks_[at / chunkSamples].data() + at % chunkSamples;
        const int64_t count = std::min(end - at, chunkSamples - at % chunkSamples);
        for (int64_t i = 0; i < count; ++i) out[at - first + i] = source[i] / 32768.0F;
        at += count;
    }
}

}  // namespace cantoscope
