// Labelled feature vectors.
#pragma once

#include <vector>

namespace cantoscope {

struct Example {
    std::vector<float> features;
    /// A class, counted from 0.
    int label = 0;
    /// Examples that are not independent, such as those of one singer or one note, share a group.
    int group = 0;
    /// How much it counts in training.
    float weight = 1;
};

/// All examples have the same number of features.
using Dataset = std::vector<Example>;

}  // namespace cantoscope
