// Brings together what a take's annotations say and what was sung in it.
#pragma once

#include "dsp/result.h"
#include "practice/progress/digest.h"
#include "ui/bridge/messages.h"

namespace cantoscope::ui {

/// Leaves out the app's own sound. Fails if an annotation cannot be read.
Result<practice::Digest> digestOfTake(const Analysis& analysis, const event::TakeDetails& details);

}  // namespace cantoscope::ui
