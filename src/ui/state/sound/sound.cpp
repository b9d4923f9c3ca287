#include "ui/state/sound/sound.h"

#include <utility>

#include "ui/state/sound/click.h"

namespace cantoscope::ui {

void Sound::record(const std::vector<Cue>& cues, std::optional<Seconds> stopAt) {
    if (session_.canStartTake()) session_.toggleRecording();
    if (session_.activity() != Activity::AwaitingMicrophone) return;
    cued_ = {soundsOf(cues), stopAt};
    cued_->measureAt = clicksReturnedBy(cued_->cues);
}

void Sound::preview(const std::vector<Cue>& cues) {
    if (!session_.canStartTake()) return;
    session_.pause();
    instruments_.preview(cues);
}

void Sound::measureDelay() {
    if (!session_.canStartTake()) return;
    session_.pause();
    instruments_.prepare();
    probe_.start();
}

void Sound::nextSpeed() {
    speed_ = speed_ > 0.5F ? speed_ - 0.25F : 1;
    send_(command::Speed{speed_});
}

void Sound::receive(event::SpeedFailed) {
    speed_ = 1;
    session_.notify("Slow playback could not be loaded. Check your connection, then reload the page.");
}

void Sound::on(const SoundEvent& event) {
    const auto route = [this](const auto& message) {
        if constexpr (requires { instruments_.on(message); }) {
            instruments_.on(message);
        } else if constexpr (requires { probe_.on(message); }) {
            probe_.on(message);
        } else {
            receive(message);
        }
    };
    std::visit(route, event);
}

void Sound::reconcile() {
    const bool recording = session_.recording();
    if (!recording && session_.activity() != Activity::AwaitingMicrophone) cued_.reset();
    if (session_.activity() != Activity::Idle) {
        stopPreview();
        probe_.cancel();
    }
    instruments_.reconcile(cued_ || probe_.running());
    if (!std::exchange(wasRecording_, recording) && recording) beginTake();
    if (recording) followTake();
    // At most once a second, since a finger that slides along the keyboard plays dozens of notes in one.
    if (unsavedSince_ && (!recording || session_.duration() > *unsavedSince_ + 1)) annotate();
    if (!recording) maskShownTake();
}

void Sound::beginTake() {
    log_ = cued_ ? TakeLog(cued_->cues) : TakeLog();
    maskedTake_ = session_.takeNumber();
    if (!cued_) return;
    session_.setPlayed(log_.played());
    unsavedSince_ = 0;
    instruments_.prepare();
    send_(command::PlayCues{command::PlayCues::Clock::Take, cued_->cues});
}

void Sound::followTake() {
    const Seconds now = static_cast<Seconds>(session_.take().audio.size()) / analysisRate;
    if (cued_ && cued_->measureAt && now >= *cued_->measureAt) {
        cued_->measureAt.reset();
        cued_->measured = delayOfClicks(session_.take().audio, cued_->cues);
        if (cued_->measured) settings_.remember(*cued_->measured);
    }
    const Delay delay = cued_ && cued_->measured ? Delay{*cued_->measured, DelaySource::Measured} : settings_.delay();
    if (log_.update(now, delay, instruments_)) {
        session_.setPlayed(log_.played());
        unsavedSince_ = unsavedSince_.value_or(now);
    }
    if (!cued_ || !cued_->stopAt || session_.position() < *cued_->stopAt + delay.seconds) return;
    cued_->stopAt.reset();
    session_.toggleRecording();
}

void Sound::annotate() {
    unsavedSince_.reset();
    if (!log_.played().tones.empty()) send_(command::Annotate{ownSoundAnnotation, formatPlayed(log_.played()), {}});
}

void Sound::maskShownTake() {
    const TakeOrigin& origin = session_.origin();
    // What was recorded here is known at first hand, before the library has said anything of it.
    const bool firstHand = origin.source == TakeSource::Microphone;
    const auto found = details_.annotations.find(ownSoundAnnotation);
    const std::string_view text = firstHand || found == details_.annotations.end() ? std::string_view() : found->second;
    const Seconds shift = text.empty() ? 0 : details_.annotationShift;
    if (maskedTake_ == session_.takeNumber() && text == maskedText_ && shift == maskedShift_) return;
    maskedTake_ = session_.takeNumber();
    maskedText_ = text;
    maskedShift_ = shift;
    auto played = firstHand ? Result(log_.played()) : readPlayed(details_.annotations, shift);
    if (!played)
        session_.notify("The app's own tones may show as singing in this take: " + played.failure().reason + ".");
    session_.setPlayed(played ? withStartCut(*played, origin.isolation ? origin.isolation->span.low : 0) : Played{});
}

}  // namespace cantoscope::ui
