#include "ui/state/progress/range_test.h"

#include "practice/progress/held_notes.h"
#include "ui/state/notation.h"

namespace cantoscope::ui {
namespace {

/// Longer than a slide dwells on any note.
constexpr Seconds shortestRangeNote = 0.6;
/// Each look goes through the whole take, so they are spaced, and a forgotten test ends by itself.
constexpr Seconds betweenRangeLooks = 0.25;
constexpr Seconds longestRangeTest = 300;

}  // namespace

void RangeTest::start() {
    if (!session_.canStartTake()) return;
    step_ = Step::Opening;
    held_.reset();
    heardUpTo_ = 0;
    session_.toggleRecording();
}

void RangeTest::next() {
    if (step_ == Step::Down) {
        step_ = Step::Up;
    } else if (step_ == Step::Up) {
        step_ = Step::Stopping;
        session_.toggleRecording();
    }
}

void RangeTest::close() {
    abandoned_ = step_ == Step::Opening;
    if (underWay() && step_ != Step::Stopping) session_.toggleRecording();
    step_ = Step::Off;
}

void RangeTest::listen() {
    heardUpTo_ = session_.duration();
    const auto span = practice::spanOf(practice::findHeldNotes(session_.take().analysis, shortestRangeNote));
    const auto nearest = [](Semitones note) { return notation::nearest(toHertz(note)).midi; };
    held_ = span ? std::optional(Range<int>{nearest(span->low), nearest(span->high)}) : std::nullopt;
}

bool RangeTest::follow() {
    if (abandoned_ && session_.activity() != Activity::AwaitingMicrophone) {
        abandoned_ = false;
        if (session_.recording()) session_.toggleRecording();
    }
    if (step_ == Step::Opening) {
        if (session_.activity() == Activity::AwaitingMicrophone) return false;
        step_ = session_.recording() ? Step::Comfortable : Step::Off;
        takeNumber_ = session_.takeNumber();
        if (session_.recording()) send_(command::Annotate{"rangeTest", "1", "Range test"});  // For its title.
        return false;
    }
    if (takeNumber_ != session_.takeNumber()) step_ = Step::Off;
    if (!underWay()) return false;
    if (!session_.recording()) {
        listen();
        step_ = held_ && held_->size() >= narrowestSingerRange ? Step::Found : Step::TooLittle;
        return step_ == Step::Found;
    }
    if (session_.duration() < heardUpTo_ + betweenRangeLooks) return false;
    listen();
    if (step_ == Step::Comfortable && held_) step_ = Step::Down;
    if (step_ != Step::Stopping && heardUpTo_ > longestRangeTest) {
        step_ = Step::Up;
        next();
    }
    return false;
}

}  // namespace cantoscope::ui
