// Splits examples into folds, so that each is judged by a classifier that did not learn from it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "learn/dataset.h"

namespace cantoscope {

/// Indices into a dataset, in rising order. Neither list is empty.
struct Fold {
    std::vector<size_t> training;
    std::vector<size_t> testing;
};

/// At random, with each class spread evenly. Flatters a classifier when examples are not independent.
/// There are fewer than `count` folds if there are fewer examples, and none if there are under two.
std::vector<Fold> foldsByExample(const Dataset& examples, size_t count, uint32_t seed = 1);

/// Keeps each group whole, dealing them out in the order of their numbers. With fewer groups than `count`, each fold
/// leaves one group out; with under two there are no folds.
std::vector<Fold> foldsByGroup(const Dataset& examples, size_t count);

Dataset subset(const Dataset& examples, const std::vector<size_t>& indices);

}  // namespace cantoscope
