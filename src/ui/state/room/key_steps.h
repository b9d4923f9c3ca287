// The keys that an exercise may take for one singer. Every figure here is a `Plan::shift`.
#pragma once

#include "practice/keys.h"
#include "ui/state/room/plan.h"

namespace cantoscope::ui {

/// The one to start in.
int firstShift(const Plan& plan, const practice::Singer& singer);
/// Those that may be chosen by hand. A built-in exercise keeps within the singer's range, if that is known and wide
/// enough.
Range<int> allowedShifts(const Plan& plan, const practice::Singer& singer);
/// Those that "Next key" goes through. Without a range that holds the exercise, a few round the `chosen` one.
Range<int> steppedShifts(const Plan& plan, int chosen, const practice::Singer& singer);
/// The semitone after `shift`: in `direction` (1 or -1), or back at an end, or towards `shifts` from outside them.
/// 0 if there is no other key.
int nextStep(int shift, int direction, Range<int> shifts);

}  // namespace cantoscope::ui
