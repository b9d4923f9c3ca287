#include "learn/standardizer.h"

#include <cmath>

namespace cantoscope {

Standardizer::Standardizer(const Dataset& examples) {
    const size_t size = examples[0].features.size();
    const auto count = static_cast<double>(examples.size());
    std::vector<double> sums(size);
    std::vector<double> squares(size);
    for (const Example& example : examples) {
        for (size_t i = 0; i < size; ++i) {
            const double offset = example.features[i] - examples[0].features[i];
            sums[i] += offset;
            squares[i] += offset * offset;
        }
    }
    for (size_t i = 0; i < size; ++i) {
        const double variance = (squares[i] - sums[i] * sums[i] / count) / count;
        means.push_back(static_cast<float>(examples[0].features[i] + sums[i] / count));
        gains.push_back(variance > 1e-20 ? static_cast<float>(1 / std::sqrt(variance)) : 0);
    }
}

void Standardizer::apply(std::span<const float> features, std::span<float> scaled) const noexcept {
    for (size_t i = 0; i < means.size(); ++i) scaled[i] = (features[i] - means[i]) * gains[i];
}

void Standardizer::absorb(std::span<float> weights, float& bias) const noexcept {
    for (size_t i = 0; i < means.size(); ++i) {
        weights[i] *= gains[i];
        bias -= weights[i] * means[i];
    }
}

}  // namespace cantoscope
