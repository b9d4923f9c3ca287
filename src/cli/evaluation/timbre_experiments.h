// Sousa and Ferreira's experiments: nearest neighbour on selected NRD, glottal, MFCC and NRD+MFCC features.
#pragma once

#include <ostream>
#include <string>

#include "cli/evaluation/timbre_instances.h"
#include "cli/manifest.h"

namespace cantoscope {

struct LabelledInstances {
    std::vector<TimbreInstance> instances;
    int label = 0;
    /// The second protocol keeps each group out of training while it is tested.
    int group = 0;
};

struct TimbreTask {
    std::vector<std::string> classNames;
    /// What the groups are, such as "singers".
    std::string groupName;
    /// How many features to select from NRD+MFCC; from each other set it is five.
    size_t combinedFeatures = 0;
};

/// Prints each feature set's results under the paper's 10-fold split of windows, and then on unseen groups.
void runTimbreExperiments(const std::vector<LabelledInstances>& takes, const TimbreTask& task, std::ostream& out);

struct NumberedNames {
    /// In alphabetical order.
    std::vector<std::string> distinct;
    /// For each row, the place of its name in `distinct`.
    std::vector<int> numbers;
};

NumberedNames singersOf(const std::vector<ManifestRow>& rows);

}  // namespace cantoscope
