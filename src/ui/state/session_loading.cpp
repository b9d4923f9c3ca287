// The part of Session that opens a take. The one on screen stays until the new one is whole.
#include <utility>

#include "ui/state/session.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {

void Session::openFile() {
    if (canStartTake()) send_(command::Plain::PickFile);
}

void Session::openDemo() {
    if (canStartTake()) send_(command::Plain::LoadDemo);
}

const Take* Session::arriving() const {
    const bool ready = incoming_.audio.size() > (arrivingTime.high + 5) * analysisRate;
    return activity_ == Activity::Loading && ready ? &incoming_ : nullptr;
}

void Session::startLoading() {
    pause();
    activity_ = Activity::Loading;
    incoming_ = {};
    loadProgress_ = 0;
    dismissNotice();
}

void Session::on(const event::LoadStarted& started) {
    startLoading();
    incomingOrigin_ = {started.demo ? TakeSource::Demo : TakeSource::File, started.name};
}

void Session::on(event::LoadFinished finished) {
    if (activity_ != Activity::Loading) return;
    activity_ = Activity::Idle;
    if (incomingOrigin_.isolation) return finishIsolation();
    replaceTake(std::exchange(incoming_, {}), incomingOrigin_);
    if (finished.cutOff) return notify(cutOffAdvice(duration()), origin_.fileName);
    notify(takeAdviceFor(summary_.lastingProblem()));
}

void Session::on(event::LoadCancelled) {
    if (activity_ == Activity::Loading) activity_ = Activity::Idle;
    incoming_ = {};
}

void Session::on(const event::LoadFailed& failure) {
    on(event::LoadCancelled{});
    if (incomingOrigin_.isolation) return notify(isolationAdviceFor(failure));
    notify(adviceFor(failure), failure.name);
}

}  // namespace cantoscope::ui
