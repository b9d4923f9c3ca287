// Trains the model that tells a voice's pitch from the instruments'.
#pragma once

#include "cli/manifest.h"
#include "learn/model_file.h"

namespace cantoscope {

/// Rows that name a singer are unaccompanied voices; rows that name none are backing tracks.
ModelFile trainMelodyModel(const std::vector<ManifestRow>& rows);

}  // namespace cantoscope
