// The analysis of a whole recording.
#pragma once

#include <vector>

#include "voice/frame.h"

namespace cantoscope {

struct Analysis {
    Seconds duration = 0;
    std::vector<Frame> frames;
};

}  // namespace cantoscope
