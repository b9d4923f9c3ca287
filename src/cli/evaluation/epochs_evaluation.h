#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

inline void evaluateEpochs(const std::vector<ManifestRow>&, std::ostream&) { throw UnusableData("not ready"); }

}  // namespace cantoscope
