// The `export` command.
#pragma once

#include "cli/analyze.h"

namespace cantoscope {

struct ExportRequest {
    /// The input, and how to analyse it.
    AnalyzeRequest source;
    /// Its extension chooses the format.
    Path output;
};

void runExport(const ExportRequest& request, std::ostream& warnings);

}  // namespace cantoscope
