// A two-class support vector machine with a Gaussian kernel.
#pragma once

#include <span>

#include "learn/dataset.h"
#include "learn/model_file.h"

namespace cantoscope {

struct SvmSettings {
    /// The price of a training error; lower gives a smoother boundary.
    double cost = 1;
    /// The kernel is exp(-gamma * squared distance), over features scaled to 0..1.
    double gamma = 1;
};

/// Trained by libsvm. Evaluated here, because libsvm allocates for every prediction.
class Svm {
public:
    /// Labels are 0 and 1, and both occur. The classes count equally; examples' own weights are not used.
    static Svm train(const Dataset& examples, const SvmSettings& settings);
    static Result<Svm> load(const ModelFile& file, size_t featureCount);
    void save(ModelFile& file) const;

    /// Signed distance from the boundary, positive for label 1; the margin lies at ±1. Does not allocate.
    float distance(std::span<const float> features) const noexcept;

private:
    float scaled(std::span<const float> features, size_t index) const noexcept;

    /// The range of each feature in training; values outside it are clamped.
    std::vector<float> low_;
    std::vector<float> high_;
    /// Scaled support vectors, one after another, and a coefficient for each.
    std::vector<float> vectors_;
    std::vector<float> coefficients_;
    float gamma_ = 1;
    float bias_ = 0;
};

}  // namespace cantoscope
