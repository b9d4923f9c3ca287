#include "learn/nearest_neighbour.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "learn/standardizer.h"

namespace cantoscope {

NearestNeighbour::NearestNeighbour(const Dataset& examples, const std::vector<FeatureKind>& kinds) {
    const Standardizer scale(examples);
    for (size_t i = 0; i < kinds.size(); ++i) {
        columns_.push_back(kinds[i] == FeatureKind::Angle
                               ? Column{{}, std::sqrt(12.0F), 1}
                               : Column{{}, scale.gains[i], std::numeric_limits<float>::infinity()});
        for (const Example& example : examples) columns_[i].values.push_back(example.features[i]);
    }
    for (const Example& example : examples) labels_.push_back(example.label);
}

int NearestNeighbour::classify(std::span<const float> features, std::span<const size_t> chosen) const {
    std::vector<float> distances(labels_.size());
    for (const size_t feature : chosen) addDistances(feature, features[feature], distances);
    return labels_[std::min_element(distances.begin(), distances.end()) - distances.begin()];
}

void NearestNeighbour::addDistances(size_t feature, float value, std::span<float> distances) const noexcept {
    const float* values = columns_[feature].values.data();
    const float gain = columns_[feature].gain;
    const float period = columns_[feature].period;
    for (size_t i = 0; i < distances.size(); ++i) {
        const float apart = std::abs(values[i] - value);
        const float scaled = gain * std::min(apart, period - apart);
        distances[i] += scaled * scaled;
    }
}

}  // namespace cantoscope
