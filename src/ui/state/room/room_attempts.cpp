// The room's way through an attempt and on to the next.
#include "ui/state/room/room.h"
#include "ui/state/room/score_wording.h"

namespace cantoscope::ui {

Room::Stage Room::stage() const {
    if (!withTake_) return Stage::Ready;
    if (session_.recording()) return session_.position() < offset() ? Stage::LeadIn : Stage::Singing;
    return outcome() == nullptr ? Stage::Scoring : Stage::Scored;
}

int Room::count() const {
    return stage() == Stage::LeadIn ? take_.leadIn().countAt(offset() - session_.position()) : 0;
}

void Room::record(Seconds pause) {
    if (!active() || session_.recording() || session_.activity() == Activity::Loading) return;
    if (sound_.previewing()) sound_.stopPreview();
    earlierVerdict_.clear();
    take_.record(plan_, options().hearAll, pause);
}

void Room::stepKey() {
    const int step = nextKeyStep();
    if (step != 0) direction_ = step;
    change(plan_.shift + step, plan_.pace);
}

void Room::startNextKey() {
    stepKey();
    start();
}

void Room::goOn() {
    constexpr Seconds timeToRead = 3;
    const Outcome* last = outcome();
    // With nobody singing it would fill the library with empty takes.
    if (!options().goOn || last == nullptr || !last->score.overall.score) return;
    if (preferences_.page != Page::Sing || session_.activity() != Activity::Idle) return;
    // It goes up to the highest key and down to the lowest, once.
    if (nextKeyStep() == 0 || (direction_ < 0 && nextKeyStep() > 0)) return;
    std::string verdict = verdictOn(*last, targets_.notes.size());
    stepKey();
    record(timeToRead);
    earlierVerdict_ = std::move(verdict);
}

void Room::reconcile() {
    switch (take_.reconcile()) {
        case TakeAttempt::News::None: break;
        case TakeAttempt::News::PlainRecording: active() && preferences_.page == Page::Sing ? start() : close(); break;
        case TakeAttempt::News::Replaced:
            withTake_ = false;
            attempt() != nullptr ? showAttempt() : close();
            break;
        case TakeAttempt::News::Abandoned: withTake_ = false; break;
        case TakeAttempt::News::Completed:
            // A replay need not sit through the count-in.
            if (withTake_ && session_.position() == 0) session_.seek(span().low);
            goOn();
            break;
    }
    viewport_.setFraming(framing());
}

}  // namespace cantoscope::ui
