#include "ui/state/room/key_steps.h"

namespace cantoscope::ui {
namespace {

std::optional<Range<int>> shiftsInSingersRange(const Plan& plan, const practice::Singer& singer) {
    if (!singer.range) return std::nullopt;
    const Range<int> shifts = plan.shiftsWithin(*singer.range);
    return shifts.size() >= 0 ? std::optional(shifts) : std::nullopt;
}

}  // namespace

int firstShift(const Plan& plan, const practice::Singer& singer) {
    if (plan.kind) {
        if (const auto keys = practice::keysFor(*plan.kind, singer)) return keys->first - Plan::writtenKey;
    }
    return singer.range ? practice::fitToRange(plan.written, *singer.range).semitones : 0;
}

Range<int> allowedShifts(const Plan& plan, const practice::Singer& singer) {
    const auto own = shiftsInSingersRange(plan, singer);
    const Range<int> shifts = plan.kind && own ? *own : plan.shiftsWithin(practice::trackedRange);
    return shifts.size() >= 0 ? shifts : Range<int>{};
}

Range<int> steppedShifts(const Plan& plan, int chosen, const practice::Singer& singer) {
    Range<int> shifts = shiftsInSingersRange(plan, singer).value_or(Range<int>{chosen - 2, chosen + 3});
    if (plan.kind && singer.range) {
        const auto keys = practice::keysFor(*plan.kind, singer);
        if (keys) shifts = {keys->lowest - Plan::writtenKey, keys->highest - Plan::writtenKey};
    }
    const Range<int> allowed = allowedShifts(plan, singer);
    return {std::clamp(shifts.low, allowed.low, allowed.high), std::clamp(shifts.high, allowed.low, allowed.high)};
}

int nextStep(int shift, int direction, Range<int> shifts) {
    if (!shifts.contains(shift)) return shift < shifts.low ? 1 : -1;
    if (shifts.size() == 0) return 0;
    return shifts.contains(shift + direction) ? direction : -direction;
}

}  // namespace cantoscope::ui
