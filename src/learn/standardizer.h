// Scales features to a mean of 0 and a variance of 1.
#pragma once

#include <span>

#include "learn/dataset.h"

namespace cantoscope {

struct Standardizer {
    /// `examples` is not empty. A feature that never varies is scaled to 0.
    explicit Standardizer(const Dataset& examples);

    void apply(std::span<const float> features, std::span<float> scaled) const noexcept;
    /// Turns a linear function of scaled features into the same function of raw ones.
    void absorb(std::span<float> weights, float& bias) const noexcept;

    std::vector<float> means;
    /// One over each standard deviation.
    std::vector<float> gains;
};

}  // namespace cantoscope
