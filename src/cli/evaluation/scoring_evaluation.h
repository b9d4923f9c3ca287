// `cantoscope evaluate scoring`: what real singing is told, against targets that it meets and targets that it misses.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

/// Uses the rows that have a `truth` file of notes, a vowel, or a label of register or vibrato. Throws `UnusableData`.
void evaluateScoring(const std::vector<ManifestRow>& rows, std::ostream& out);

}  // namespace cantoscope
