#pragma once

#include "cli/manifest.h"
#include "learn/model_file.h"

namespace cantoscope {

inline ModelFile trainVowelModel(const std::vector<ManifestRow>&) { throw UnusableData("not ready"); }

}  // namespace cantoscope
