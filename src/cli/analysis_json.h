// The output of `analyze --json`. Programs rely on its fields; see docs/cli.md.
#pragma once

#include <ostream>

#include "voice/analysis.h"

namespace cantoscope {

void printAnalysisJson(const Analysis& analysis, std::ostream& out);

}  // namespace cantoscope
