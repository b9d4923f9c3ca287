// What offline.cpp needs of isolation.cpp.
#pragma once

#include <vector>

#include "dsp/result.h"

namespace cantoscope {

/// At `analysisRate`. Call once, after `isolationStep` has returned false.
Result<std::vector<float>> takeIsolatedSound();

}  // namespace cantoscope
