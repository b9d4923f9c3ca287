#include "ui/state/session.h"

#include <utility>

#include "take/packet.h"
#include "ui/state/wording.h"
#include "voice/notes/find_notes.h"

namespace cantoscope::ui {

Seconds Session::position() const {
    return recording() && !frames().empty() ? frameTime(frames().size() - 1) : cursor_;
}

Hertz Session::shownPitch() const {
    const int64_t index = frameAt(position());
    return recording() || playing() ? runningPitch(frames(), index) : steadyPitch(frames(), index);
}

InputProblem Session::liveProblem() const {
    const InputProblem problem = recording() && !frames().empty() ? frames().back().inputProblem : InputProblem::None;
    // Accompaniment is no fault of the microphone, and has its own suggestion.
    return problem == InputProblem::Accompaniment ? InputProblem::None : problem;
}

void Session::notify(std::string words, std::string file) {
    notice_ = std::move(words);
    noticeFile_ = std::move(file);
}

void Session::toggleRecording() {
    if (recording()) {
        send_(command::Plain::StopRecording);
    } else if (canStartTake()) {
        pause();
        dismissNotice();
        activity_ = Activity::AwaitingMicrophone;
        send_(command::Plain::StartRecording);
    }
}

void Session::replaceTake(Take take, TakeOrigin origin) {
    take_ = std::move(take);
    ownSound_ = OwnSoundMask();
    origin_ = std::move(origin);
    if (!origin_.isolation) original_.reset();
    takeNumber_ = ++takesSoFar_;
    reanalysing_ = false;
    lastSplice_ = 0;
    summariseAfresh();
    cursor_ = 0;
    selection_.reset();
}

void Session::splice(Seconds at) {
    if (!recording() || at <= duration()) return;
    take_.audio.append(std::vector<int16_t>(std::llround(at * analysisRate) - take_.audio.size()));
    take_.analysis.frames.resize(std::max<size_t>(frames().size(), frameAt(at)));
    take_.analysis.duration = lastSplice_ = at;
}

void Session::onPacket(std::span<const uint8_t> packet) {
    const bool loading = activity_ == Activity::Loading;
    const size_t framesBefore = frames().size();
    const size_t epochsBefore = take_.analysis.epochs.size();
    Take& filled = loading ? incoming_ : take_;
    if (filled.audio.size() == 0) filled.audio.rereadWith(reread_);
    if (!applyPacket(packet, filled)) notify(adviceFor(Problem::AudioFailed));
    if (loading) return;
    reanalysing_ = false;
    // Outside a recording, a packet brings the refined analysis in place of the live one.
    if (!recording()) {
        ownSound_.restart();
        return maskAfresh(false);
    }
    for (size_t i = epochsBefore; i < take_.analysis.epochs.size(); ++i) take_.analysis.epochs[i].time += lastSplice_;
    ++revision_;
    updateNotes(take_.analysis, std::min(framesBefore, ownSound_.apply(take_.analysis.frames)));
    summary_.extend(frames());
}

void Session::setPlayed(Played played) {
    if (recording()) return ownSound_.follow(std::move(played));
    const bool nothingEither = played.tones.empty() && ownSound_.played().tones.empty();
    if (nothingEither || played == ownSound_.played()) return;
    const bool wasMasked = !ownSound().empty();
    ownSound_.lift(take_.analysis.frames);
    ownSound_.follow(std::move(played));
    maskAfresh(wasMasked);
}

void Session::maskAfresh(bool framesChanged) {
    Analysis& analysis = take_.analysis;
    ownSound_.apply(analysis.frames);
    if (framesChanged || !ownSound().empty()) analysis.notes = findNotes(analysis.frames, analysis.accompanied);
    summariseAfresh();
}

void Session::on(const event::RecordingStarted& started) {
    incoming_ = {};
    replaceTake({}, {TakeSource::Microphone});
    activity_ = Activity::Recording;
    notify(adviceFor(started.processingKept));
}

void Session::on(event::RecordingStopped) {
    if (!recording()) return;
    activity_ = Activity::Idle;
    if (notice_.empty()) notify(takeAdviceFor(summary_.lastingProblem()));
}

void Session::on(Problem problem) {
    notify(adviceFor(problem));
    if (activity_ == Activity::AwaitingMicrophone || playing()) activity_ = Activity::Idle;
}

void Session::on(const event::ReanalysisFailed& failure) {
    reanalysing_ = false;
    notify("This take keeps its earlier readings, because it could not be analysed again: " + failure.reason + ".");
}

}  // namespace cantoscope::ui
