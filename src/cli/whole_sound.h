// Reads all of a recording or a take file into memory, at `analysisRate`. Throws `UserError`.
#pragma once

#include "cli/files.h"

namespace cantoscope {

struct WholeSound {
    std::vector<float> samples;
    bool cutOff = false;
};

WholeSound readWholeSound(const Path& file);
inline std::vector<float> readAudio(const Path& file) { return readWholeSound(file).samples; }

}  // namespace cantoscope
