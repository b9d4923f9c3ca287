// The part of Session that deals with sound other than one bare voice: accompanied takes, and isolated sound.
#include <utility>

#include "ui/state/session.h"

namespace cantoscope::ui {

Withheld Session::withheld() const {
    if (isolated()) return Withheld::Isolated;
    return take_.analysis.accompanied ? Withheld::Accompanied : Withheld::No;
}

bool Session::timbreUnreliable() const {
    if (withheld() != Withheld::No) return false;
    const Frames here = framesFrom(frames(), frameAt(position()), 1);
    if (!here.empty() && here[0].inputProblem == InputProblem::Accompaniment) return true;
    return !recording() && summary_.lastingAccompaniment();
}

void Session::summariseAfresh() {
    if (withheld() != Withheld::No) {
        take_.analysis.epochs.clear();
        for (Note& note : take_.analysis.notes) {
            note.registerScore = notJudged;
            note.vowel = Vowel::None;
        }
        for (Frame& frame : take_.analysis.frames) {
            frame.registerScore = notJudged;
            frame.vowel = Vowel::None;
        }
    }
    ++revision_;
    summary_ = {};
    summary_.extend(frames());
}

void Session::setLiveMode(bool accompanied) {
    if (!recording() && origin_.source != TakeSource::None) return;
    if (std::exchange(take_.analysis.accompanied, accompanied) != accompanied) summariseAfresh();
}

void Session::isolate(std::optional<Range<Hertz>> band) {
    if (!canIsolate()) return;
    pause();
    incomingOrigin_ = origin_;
    incomingOrigin_.isolation = {selection_.value_or(TimeRange{0, duration()}), band};
    send_(*incomingOrigin_.isolation);
}

void Session::on(event::IsolationStarted) { startLoading(); }

void Session::finishIsolation() {
    original_ = Original{std::move(take_), std::move(ownSound_), takeNumber_, cursor_, selection_};
    replaceTake(std::exchange(incoming_, {}), incomingOrigin_);
    if (!summary_.heldRange())
        notify("No held note was found in the isolated sound. Go back to the original to try again.");
}

void Session::showOriginal() {
    if (!original_ || !canStartTake()) return;
    pause();
    take_ = std::move(original_->take);
    ownSound_ = std::move(original_->ownSound);
    takeNumber_ = original_->number;
    cursor_ = original_->cursor;
    selection_ = original_->selection;
    original_.reset();
    origin_.isolation.reset();
    reanalysing_ = false;
    dismissNotice();
    summariseAfresh();
    send_(command::Plain::ShowOriginal);
}

}  // namespace cantoscope::ui
