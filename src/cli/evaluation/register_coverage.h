// Accuracy against coverage: whether a surer register score is more often right.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

/// For both shipped models, over the judged frames of the rows. Chest and head count equally.
void printRegisterCoverage(const std::vector<ManifestRow>& rows, std::ostream& out);

}  // namespace cantoscope
