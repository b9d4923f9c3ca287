// The `train` command.
#pragma once

#include <ostream>

#include "cli/files.h"

namespace cantoscope {

struct TrainRequest {
    /// One of `trainableModels()`.
    std::string model;
    std::vector<Path> manifests;
    Path output;
};

std::vector<std::string> trainableModels();

void runTrain(const TrainRequest& request, std::ostream& out);

}  // namespace cantoscope
