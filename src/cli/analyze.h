// The `analyze` command.
#pragma once

#include <ostream>

#include "cli/files.h"

namespace cantoscope {

struct AnalyzeRequest {
    Path file;
    bool json = false;
    bool live = false;
    bool accompanied = false;
    /// Empty for the default, "six-feature", or a model file.
    std::string registerModel;
    /// Sets aside the analysis that a .cantoscope file holds.
    bool reanalyze = false;
};

/// Results go to `out`, and warnings about the sound to `warnings`.
void runAnalyze(const AnalyzeRequest& request, std::ostream& out, std::ostream& warnings);

}  // namespace cantoscope
