// The `evaluate` command.
#pragma once

#include <ostream>

#include "cli/files.h"

namespace cantoscope {

struct EvaluateRequest {
    /// One of `experimentNames()`.
    std::string experiment;
    Path manifest;
};

std::vector<std::string> experimentNames();

void runEvaluate(const EvaluateRequest& request, std::ostream& out);

}  // namespace cantoscope
