// The `calibrate` command.
#pragma once

#include <ostream>

#include "cli/files.h"

namespace cantoscope {

struct CalibrateRequest {
    Path chest;
    Path head;
    Path output;
};

void runCalibrate(const CalibrateRequest& request, std::ostream& out);

}  // namespace cantoscope
