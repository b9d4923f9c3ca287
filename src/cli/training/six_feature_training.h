// Trains the register model of Zysk and Badura.
#pragma once

#include "cli/manifest.h"
#include "learn/svm.h"

namespace cantoscope {

/// Smooth on purpose: a flexible boundary learns the microphone.
inline constexpr SvmSettings sixFeatureSvmSettings{0.5, 2};

ModelFile trainSixFeatureModel(const std::vector<ManifestRow>& rows);

}  // namespace cantoscope
