// Picks the features with which a nearest-neighbour classifier does best.
#pragma once

#include "learn/nearest_neighbour.h"

namespace cantoscope {

/// Forward selection: adds, `count` times, the feature with which the most examples share the class of their nearest
/// neighbour in another group. Returns indices, best first. A large dataset is sampled, which bounds the cost.
std::vector<size_t> selectFeatures(Dataset examples, const std::vector<FeatureKind>& kinds, size_t count);

}  // namespace cantoscope
