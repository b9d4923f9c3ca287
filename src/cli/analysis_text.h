// The output of `analyze` for people.
#pragma once

#include <ostream>
#include <string>

#include "voice/analysis.h"

namespace cantoscope {

void printAnalysisText(const Analysis& analysis, std::ostream& out);

/// One sentence for each fault in the sound that lasts long enough to matter.
std::vector<std::string> inputWarnings(const Analysis& analysis);

}  // namespace cantoscope
