// Choosing an exercise, its key and its pace. room_attempts.cpp has the singing.
#include "ui/state/room/room.h"

#include "ui/state/notation.h"

namespace cantoscope::ui {
namespace {

/// Shown before the first target and after the last.
constexpr Seconds exerciseMargin = 0.5;

}  // namespace

practice::Singer Room::singer() const {
    practice::Singer singer;
    if (const auto notes = range_.notes()) singer.range = practice::NoteRange{notes->low, notes->high};
    if (const auto passaggio = range_.passaggio()) singer.passaggio = static_cast<Semitones>(*passaggio);
    return singer;
}

Plan Room::prepared(Plan plan) const {
    // A key that was chosen for another range is no use to this one.
    if (!memory_.recall(plan, range_.singer()) || !allowedShifts(plan, singer()).contains(plan.shift))
        plan.shift = firstShift(plan, singer());
    return plan;
}

void Room::open(Plan plan) {
    if (plan.written.notes.empty() || session_.recording() || session_.activity() == Activity::AwaitingMicrophone)
        return;
    session_.pause();
    if (session_.isolated()) session_.showOriginal();
    preferences_.page = Page::Sing;
    show(prepared(std::move(plan)), false);
    chosenShift_ = plan_.shift;
    direction_ = 1;
}

void Room::showAttempt() {
    if (attempt() == nullptr) return;
    if (!open_ || attempt()->plan != plan_) {
        chosenShift_ = attempt()->plan.shift;
        direction_ = 1;
        earlierVerdict_.clear();
    }
    show(attempt()->plan, true);
}

void Room::show(Plan plan, bool withTake) {
    if (sound_.previewing()) sound_.stopPreview();
    open_ = true;
    plan_ = std::move(plan);
    targets_ = plan_.sung();
    targetRange_ = practice::rangeOf(targets_);
    withTake_ = withTake;
    firstNote = 0;
}

void Room::close() {
    if (!open_) return;
    if (withTake_ && session_.recording()) session_.toggleRecording();
    if (sound_.previewing()) sound_.stopPreview();
    open_ = withTake_ = false;
}

Range<int> Room::shiftLimits() const {
    const Range<int> allowed = allowedShifts(plan_, singer());
    return {std::min(allowed.low, plan_.shift), std::max(allowed.high, plan_.shift)};
}

void Room::change(int shift, int pace) {
    if (!active() || !session_.canStartTake()) return;
    session_.pause();
    const Range<int> limits = shiftLimits();
    Plan plan = plan_;
    plan.shift = std::clamp(shift, limits.low, limits.high);
    plan.pace = std::clamp(pace, Plan::paces.low, Plan::paces.high);
    // Going back to the key and pace of the take brings its scores back.
    const bool withTake = attempt() != nullptr && attempt()->plan == plan;
    show(std::move(plan), withTake);
}

void Room::setShift(int shift) {
    change(shift, plan_.pace);
    chosenShift_ = plan_.shift;
    direction_ = 1;
    rememberChoice();
}

void Room::setPace(int pace) {
    change(plan_.shift, pace);
    rememberChoice();
}

void Room::rememberChoice() {
    memory_.remember({plan_.written, plan_.kind, chosenShift_, plan_.pace}, range_.singer());
}

void Room::toggleHearing() {
    if (sound_.previewing()) return sound_.stopPreview();
    session_.pause();
    sound_.preview(tuneOf(targets_, 0));
}

Seconds Room::offset() const { return withTake_ ? attempt()->offset : exerciseMargin; }

TimeRange Room::span() const {
    return {std::max(0.0, offset() - exerciseMargin), std::max(0.0, offset() + targets_.duration()) + exerciseMargin};
}

Semitones Room::detune() const { return withTake_ ? notation::noteOf(attempt()->a4) - 69 : 0; }

std::optional<Framing> Room::framing() const {
    if (!active()) return std::nullopt;
    // Leaves room for the words above and below the targets.
    const auto reach = static_cast<Semitones>(targetRange_.span());
    const Semitones margin = std::max(3 + reach / 8, (13 - reach) / 2);
    return Framing{span(),
                   {static_cast<Semitones>(targetRange_.lowest) + detune() - margin,
                    static_cast<Semitones>(targetRange_.highest) + detune() + margin},
                   withTake_};
}

}  // namespace cantoscope::ui
