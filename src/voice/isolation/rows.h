// A matrix kept row by row, and the sums of rows that a factorisation is made of.
#pragma once

#include <span>
#include <vector>

namespace cantoscope {

class Rows {
public:
    Rows(size_t count, size_t width) : width_(width), values_(count * width) {}

    size_t count() const noexcept { return values_.size() / width_; }
    std::span<float> operator[](size_t row) noexcept { return {&values_[row * width_], width_}; }
    std::span<const float> operator[](size_t row) const noexcept { return {&values_[row * width_], width_}; }
    std::span<float> all() noexcept { return values_; }

private:
    size_t width_;
    std::vector<float> values_;
};

/// `row` is at least as long as `sum`.
inline void addScaled(std::span<float> sum, float gain, std::span<const float> row) noexcept {
    for (size_t i = 0; i < sum.size(); ++i) sum[i] += gain * row[i];
}

/// Sets `sum` to the rows weighted by `gains`.
inline void mixRows(std::span<float> sum, std::span<const float> gains, const Rows& rows) noexcept {
    for (float& value : sum) value = 0;
    size_t row = 0;
    // Four at a time, which saves three quarters of the stores.
    for (; row + 4 <= gains.size(); row += 4) {
        const float* first = rows[row].data();
        const size_t width = rows[row].size();
        const float gainA = gains[row];
        const float gainB = gains[row + 1];
        const float gainC = gains[row + 2];
        const float gainD = gains[row + 3];
        for (size_t i = 0; i < sum.size(); ++i) {
            sum[i] += (gainA * first[i] + gainB * first[width + i]) +
                      (gainC * first[2 * width + i] + gainD * first[3 * width + i]);
        }
    }
    for (; row < gains.size(); ++row) addScaled(sum, gains[row], rows[row]);
}

}  // namespace cantoscope
