// A stretch of a phrase.
#pragma once

#include <span>

namespace cantoscope {

/// From frame `first` up to, but not including, `end`.
struct FrameRange {
    size_t first = 0;
    size_t end = 0;

    size_t size() const noexcept { return end - first; }
    template <typename T>
    std::span<const T> of(std::span<const T> series) const noexcept {
        return series.subspan(first, size());
    }
};

}  // namespace cantoscope
