// Fits what one singer's notes add to the default register model.
#pragma once

#include <span>

#include "voice/register/register_model.h"

namespace cantoscope {

/// One note of a known register, averaged over its frames.
struct LabelledTone {
    Hertz pitch = 0;
    bool head = false;
    HarmonicBalance balance{};
    float defaultLogOdds = 0;
    /// 1 for a long note on a pitch that the other register shares.
    float weight = 1;

    float logOddsWith(const PersonalTuning& tuning) const noexcept { return defaultLogOdds + tuning.logOdds(balance); }
};

/// Logistic regression on top of the default, with a prior that holds it near no change: notes that the default
/// already reads surely move nothing. The registers count equally, and both must occur.
PersonalTuning fitTuning(std::span<const LabelledTone> tones);

}  // namespace cantoscope
