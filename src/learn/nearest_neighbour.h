// Gives an example the class of the most similar one it has seen. Some features may be angles.
#pragma once

#include <span>

#include "learn/dataset.h"

namespace cantoscope {

enum class FeatureKind {
    /// Scaled to unit variance.
    Linear,
    /// In turns, from 0 up to 1, and compared the short way round. Scaled so that an even spread has unit variance.
    Angle
};

class NearestNeighbour {
public:
    /// `examples` is not empty, and `kinds` has an element for each feature.
    NearestNeighbour(const Dataset& examples, const std::vector<FeatureKind>& kinds);

    /// By Euclidean distance over the features whose indices are `chosen`.
    int classify(std::span<const float> features, std::span<const size_t> chosen) const;

    /// Adds, for each example, the square of its difference from `value` in one feature.
    void addDistances(size_t feature, float value, std::span<float> distances) const noexcept;

private:
    struct Column {
        std::vector<float> values;
        float gain;
        /// Infinite unless it is an angle.
        float period;
    };
    std::vector<Column> columns_;
    std::vector<int> labels_;
};

}  // namespace cantoscope
