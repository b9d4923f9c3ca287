// The recent past of a stream, addressed by absolute position. Only the constructors allocate.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace cantoscope {

/// Any stretch of the last `capacity` samples reads as one contiguous span. Samples before the first are zero.
class SampleHistory {
public:
    explicit SampleHistory(size_t capacity)
        : capacity_(static_cast<int64_t>(std::bit_ceil(capacity))), twice_(2 * capacity_) {}

    void append(std::span<const float> samples) noexcept {
        while (!samples.empty()) {
            const int64_t at = end_ & (capacity_ - 1);
            const auto part = samples.first(std::min<size_t>(samples.size(), capacity_ - at));
            std::copy(part.begin(), part.end(), twice_.begin() + at);
            std::copy(part.begin(), part.end(), twice_.begin() + at + capacity_);
            end_ += static_cast<int64_t>(part.size());
            samples = samples.subspan(part.size());
        }
    }

    /// How many samples were ever appended.
    int64_t end() const noexcept { return end_; }

    /// Requires end() - capacity <= first and first + length <= end().
    std::span<const float> stretch(int64_t first, size_t length) const noexcept {
        return {twice_.data() + (first & (capacity_ - 1)), length};
    }
    std::span<const float> around(int64_t centre, size_t length) const noexcept {
        return stretch(centre - static_cast<int64_t>(length / 2), length);
    }

private:
    /// A power of two, so that no division is needed.
    int64_t capacity_;
    std::vector<float> twice_;
    int64_t end_ = 0;
};

/// The last `capacity` items of a series. Indices from -capacity on are valid and start out as `initial`.
template <typename T>
class Recent {
public:
    explicit Recent(size_t capacity, const T& initial = {}) : items_(capacity, initial) {}

    T& operator[](int64_t index) noexcept { return items_[slot(index)]; }
    const T& operator[](int64_t index) const noexcept { return items_[slot(index)]; }

private:
    size_t slot(int64_t index) const noexcept {
        const auto capacity = static_cast<int64_t>(items_.size());
        return static_cast<size_t>((index + capacity) % capacity);
    }

    std::vector<T> items_;
};

}  // namespace cantoscope
