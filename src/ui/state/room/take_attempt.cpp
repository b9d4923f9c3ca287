#include "ui/state/room/take_attempt.h"

#include <utility>

#include "ui/state/notation.h"

namespace cantoscope::ui {

void TakeAttempt::record(const Plan& plan, bool wholeTune, Seconds pause) {
    const practice::Exercise exercise = plan.sung();
    leadIn_ = leadInTo(exercise, wholeTune, pause);
    requested_ = Attempt{plan, leadIn_.firstTarget, notation::referenceA()};
    sound_.record(leadIn_.cues, leadIn_.firstTarget + exercise.duration() + practice::scoringTail);
}

TakeAttempt::News TakeAttempt::reconcile() {
    const bool awaiting = session_.activity() == Activity::AwaitingMicrophone;
    if (!std::exchange(wasAwaiting_, awaiting) && awaiting && !requested_) return News::PlainRecording;
    // Isolated sound has a clock of its own, and the take comes back after it.
    const bool replaced = !session_.isolated() && takeNumber_ != session_.takeNumber();
    if (replaced) onNewTake();
    if (!awaiting) requested_.reset();
    if (session_.isolated()) return News::None;

    // What is recorded here is known at first hand, before the library has said anything of it.
    const bool reread = session_.origin().source != TakeSource::Microphone && readAnnotation();
    const News news = followRecording();
    if (attempt_ && phase_ == Phase::Settled && (!outcome_ || scoredRevision_ != session_.revision())) score();
    return replaced || reread ? News::Replaced : news;
}

void TakeAttempt::onNewTake() {
    takeNumber_ = session_.takeNumber();
    attempt_ = session_.recording() ? requested_ : std::nullopt;
    phase_ = attempt_ ? Phase::Recording : Phase::Settled;
    refinementBegun_ = false;
    annotation_.clear();
    annotatedOffset_.reset();
    fault_.clear();
    outcome_.reset();
}

bool TakeAttempt::readAnnotation() {
    const auto found = details_.annotations.find(attemptAnnotation);
    const std::string_view text = found == details_.annotations.end() ? std::string_view() : found->second;
    if (text == annotation_ && (text.empty() || annotationShift_ == details_.annotationShift)) return false;
    annotation_ = text;
    annotationShift_ = details_.annotationShift;
    attempt_.reset();
    outcome_.reset();
    fault_.clear();
    if (text.empty()) return true;
    auto read = parseAttempt(text, annotationShift_);
    if (read) attempt_ = std::move(*read);
    if (!read) fault_ = "The exercise of this take cannot be shown: " + read.failure().reason + ".";
    return true;
}

void TakeAttempt::annotate() {
    if (!attempt_ || annotatedOffset_ == attempt_->offset) return;
    annotatedOffset_ = attempt_->offset;
    const auto text = formatAttempt(*attempt_);
    if (text) return send_(command::Annotate{attemptAnnotation, *text, attempt_->plan.title()});
    fault_ = "The exercise cannot be kept with this take: " + text.failure().reason + ".";
}

void TakeAttempt::noteInterruption(Attempt& attempt) {
    const auto gap = device_.firstGapAfter(attempt.offset);
    if (attempt.interruption || !gap) return;
    attempt.interruption = gap;
    annotatedOffset_.reset();
}

TakeAttempt::News TakeAttempt::followRecording() {
    if (!attempt_ || phase_ == Phase::Settled) return News::None;
    if (phase_ == Phase::Refining) {
        refinementBegun_ = refinementBegun_ || session_.reanalysing();
        // If the second pass fails, the live analysis is the final one.
        if (!refinementBegun_ || session_.reanalysing()) return News::None;
        phase_ = Phase::Settled;
        const Seconds end = attempt_->offset + attempt_->plan.sung().duration();
        return attempt_->heardUntil(session_.duration()) >= end ? News::Completed : News::None;
    }
    attempt_->offset = leadIn_.firstTarget + sound_.delay().seconds;
    noteInterruption(*attempt_);
    // Kept from the first target on, so that a take which is cut short by a closed tab has it too.
    if (session_.duration() > attempt_->offset) annotate();
    if (session_.recording()) return News::None;
    phase_ = annotatedOffset_ ? Phase::Refining : Phase::Settled;
    if (annotatedOffset_) return News::None;
    attempt_.reset();
    return News::Abandoned;
}

void TakeAttempt::score() {
    scoredRevision_ = session_.revision();
    if (attempt_) outcome_ = outcomeOf(*attempt_, session_.take().analysis, sound_.ownSound());
}

}  // namespace cantoscope::ui
