// The output of `analyze --json`. Programs rely on its fields; see docs/cli.md.
#pragma once

#include <ostream>

#include "take/archive/details.h"
#include "voice/analysis.h"

namespace cantoscope {

/// `details` are those of a .cantoscope file.
void printAnalysisJson(const Analysis& analysis, std::ostream& out, const archive::TakeDetails* details = nullptr);

}  // namespace cantoscope
