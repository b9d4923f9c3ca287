// `cantoscope evaluate singer`: the paper's experiments, and the app's voice profiles on unseen takes.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

/// Uses the rows that name a singer. Rows of one file count as one take. Throws `UnusableData`.
void evaluateSinger(const std::vector<ManifestRow>& rows, std::ostream& out);

}  // namespace cantoscope
