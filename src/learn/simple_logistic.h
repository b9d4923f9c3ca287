// Boosted simple logistic regression for two classes (Landwehr, Hall and Frank; Weka's SimpleLogistic).
#pragma once

#include <span>

#include "learn/dataset.h"

namespace cantoscope {

struct SimpleLogistic {
    /// One for each feature; 0 for those that boosting never chose.
    std::vector<float> weights;
    float bias = 0;
    size_t iterations = 0;

    /// Positive for class 1, negative for class 0.
    float logOdds(std::span<const float> features) const noexcept;
};

/// Copies the examples of the rarer of classes 0 and 1, in turn, until both are as many.
Dataset upSampled(const Dataset& examples);

/// LogitBoost: each iteration adds the one-feature regression that best fits what is left. `examples` is not empty.
SimpleLogistic boostLogistic(const Dataset& examples, size_t iterations);

/// Boosts the up-sampled examples for as many iterations as give the best mean recall in 5-fold cross-validation.
/// The folds keep groups whole, if there are two or more. `examples` is not empty.
SimpleLogistic trainSimpleLogistic(const Dataset& examples);

}  // namespace cantoscope
