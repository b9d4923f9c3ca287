// Trains the register models.
#pragma once

#include "cli/manifest.h"
#include "learn/svm.h"

namespace cantoscope {

/// Smooth on purpose: a flexible boundary learns the microphone.
inline constexpr SvmSettings sixFeatureSvmSettings{0.5, 2};

/// The default: a network on the harmonic balance.
ModelFile trainRegisterModel(const std::vector<ManifestRow>& rows);
/// The model of Zysk and Badura.
ModelFile trainSixFeatureModel(const std::vector<ManifestRow>& rows);

}  // namespace cantoscope
