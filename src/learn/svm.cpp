#include "learn/svm.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace cantoscope {
namespace {

constexpr size_t mostSvmFeatures = 64;

}  // namespace

Result<Svm> Svm::load(const ModelFile& file, size_t featureCount) {
    Svm svm;
    svm.low_ = file.array("low");
    svm.high_ = file.array("high");
    svm.vectors_ = file.array("vectors");
    svm.coefficients_ = file.array("coefficients");
    const std::vector<float> gamma = file.array("gamma");
    const std::vector<float> bias = file.array("bias");
    if (featureCount > mostSvmFeatures || svm.low_.size() != featureCount || svm.high_.size() != featureCount ||
        svm.vectors_.size() != svm.coefficients_.size() * featureCount || gamma.size() != 1 || gamma[0] <= 0 ||
        bias.size() != 1) {
        return Failure{"the model is damaged: its arrays do not fit together"};
    }
    svm.gamma_ = gamma[0];
    svm.bias_ = bias[0];
    return svm;
}

void Svm::save(ModelFile& file) const {
    file.arrays.insert({{"low", low_},
                        {"high", high_},
                        {"vectors", vectors_},
                        {"coefficients", coefficients_},
                        {"gamma", {gamma_}},
                        {"bias", {bias_}}});
}

float Svm::scaled(std::span<const float> features, size_t index) const noexcept {
    return std::clamp((features[index] - low_[index]) / std::max(high_[index] - low_[index], 1e-9F), 0.0F, 1.0F);
}

float Svm::distance(std::span<const float> features) const noexcept {
    const size_t count = low_.size();
    std::array<float, mostSvmFeatures> point{};
    for (size_t i = 0; i < count; ++i) point[i] = scaled(features, i);

    float sum = bias_;
    for (size_t vector = 0; vector < coefficients_.size(); ++vector) {
        float squared = 0;
        for (size_t i = 0; i < count; ++i) {
            const float difference = point[i] - vectors_[vector * count + i];
            squared += difference * difference;
        }
        sum += coefficients_[vector] * std::exp(-gamma_ * squared);
    }
    return sum;
}

}  // namespace cantoscope
