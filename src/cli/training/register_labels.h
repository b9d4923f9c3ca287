// Which register a training recording is in.
#pragma once

#include <optional>

#include "cli/manifest.h"
#include "voice/register/register_model.h"

namespace cantoscope {

/// The row's own label if that is "chest" or "head". Rows labelled as in VocalSet, by technique and with a singer
/// named m… or f…, are model-labelled by a rule on pitch. Empty where the register cannot be known.
std::optional<int> registerLabel(const ManifestRow& row, Hertz pitch);

}  // namespace cantoscope
