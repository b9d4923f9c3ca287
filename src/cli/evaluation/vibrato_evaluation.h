// Tables 3 and 4 of Weninger et al. (2012), and Cantoscope's own vibrato detector beside them.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

/// Reports on the recordings as they are and, if `backing` lists any tracks, mixed with those.
void evaluateVibrato(const std::vector<ManifestRow>& rows, const std::vector<ManifestRow>& backing, std::ostream& out);

}  // namespace cantoscope
