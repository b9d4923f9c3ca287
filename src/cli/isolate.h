// The `isolate` command.
#pragma once

#include <optional>
#include <ostream>

#include "cli/files.h"
#include "voice/isolation/band_pass.h"

namespace cantoscope {

struct IsolateRequest {
    Path file;
    Path output;
    /// Without one, the voice is isolated.
    std::optional<FrequencyBand> band;
};

void runIsolate(const IsolateRequest& request, std::ostream& warnings);

}  // namespace cantoscope
