// The `evaluate` command.
#pragma once

#include <ostream>

#include "cli/files.h"

namespace cantoscope {

struct EvaluateRequest {
    /// One of `experimentNames()`.
    std::string experiment;
    Path manifest;
    /// A manifest of tracks to mix the recordings with; only for "vibrato". May be empty.
    Path backing;
};

std::vector<std::string> experimentNames();

void runEvaluate(const EvaluateRequest& request, std::ostream& out);

}  // namespace cantoscope
