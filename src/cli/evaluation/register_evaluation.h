// The register experiments of Zysk and Badura, and how far the shipped models can be trusted.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

void evaluateRegister(const std::vector<ManifestRow>& rows, std::ostream& out);

}  // namespace cantoscope
