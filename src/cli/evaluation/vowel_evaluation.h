// `cantoscope evaluate vowel`: the paper's experiments, and the app's own method on unseen singers.
#pragma once

#include <ostream>

#include "cli/manifest.h"

namespace cantoscope {

/// Uses the rows that name a vowel. Throws `UnusableData`.
void evaluateVowel(const std::vector<ManifestRow>& rows, std::ostream& out);

}  // namespace cantoscope
