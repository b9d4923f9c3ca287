// Compares the ways of finding glottal closures against reference marks.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

/// Prints a table for each label. Uses the rows that name a truth file. Throws `UnusableData` or `UserError`.
void evaluateEpochs(const std::vector<ManifestRow>& rows, std::ostream& out);

}  // namespace cantoscope
