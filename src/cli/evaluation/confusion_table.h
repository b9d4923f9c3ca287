// Prints a confusion matrix.
#pragma once

#include <ostream>
#include <string>

#include "learn/confusion_matrix.h"

namespace cantoscope {

/// A row for each class that has examples, in percent, with its F-measure. `names` has one for each class.
void printConfusion(const ConfusionMatrix& matrix, const std::vector<std::string>& names, std::ostream& out);

/// Such as "93.4%", or "-" when `whole` is 0.
std::string percentOf(size_t part, size_t whole);

}  // namespace cantoscope
