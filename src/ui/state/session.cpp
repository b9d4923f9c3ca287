#include "ui/state/session.h"

#include <utility>

#include "take/packet.h"
#include "ui/state/wording.h"
#include "voice/notes/find_notes.h"

namespace cantoscope::ui {

/// Anything shorter is not worth playing.
constexpr Seconds shortestPlayback = 0.05;

Seconds Session::position() const {
    return recording() && !frames().empty() ? frameTime(frames().size() - 1) : cursor_;
}

Hertz Session::shownPitch() const {
    const int64_t index = frameAt(position());
    const Hertz now = steadyPitch(frames(), index);
    if (now == 0 || !(recording() || playing())) return now;
    // Digits that change more than about twelve times a second cannot be read, but a new note must not wait.
    const Hertz held = steadyPitch(frames(), index - index % 8);
    return held > 0 && std::abs(centsBetween(held, now)) < 50 ? held : now;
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

void Session::openFile() {
    if (canStartTake()) send_(command::Plain::PickFile);
}

void Session::openDemo() {
    if (canStartTake()) send_(command::Plain::LoadDemo);
}

void Session::togglePlayback() {
    if (playing()) {
        pause();
    } else if (canPlay()) {
        if (cursor_ > duration() - shortestPlayback) cursor_ = 0;
        activity_ = Activity::Playing;
        sendPlay();
    }
}

void Session::toggleLoop() {
    looping_ = !looping_;
    sendPlay();
}

void Session::seek(Seconds time) {
    if (!canPlay()) return;
    cursor_ = std::clamp(time, 0.0, duration());
    sendPlay();
}

void Session::select(Seconds from, Seconds to) {
    if (!canPlay()) return;
    const TimeRange range{std::clamp(std::min(from, to), 0.0, duration()),
                          std::clamp(std::max(from, to), 0.0, duration())};
    selection_ = range.size() >= shortestPlayback ? std::optional(range) : std::nullopt;
    seek(range.low);
}

void Session::clearSelection() {
    if (!selection_) return;
    selection_.reset();
    sendPlay();
}

void Session::sendPlay() {
    if (!playing()) return;
    std::optional<TimeRange> loop;
    if (looping_) loop = selection_.value_or(TimeRange{0, duration()});
    if (loop && (cursor_ < loop->low || cursor_ >= loop->high)) cursor_ = loop->low;
    send_(command::Play{cursor_, loop});
}

void Session::pause() {
    if (!playing()) return;
    activity_ = Activity::Idle;
    send_(command::Plain::Pause);
}

void Session::replaceTake(Take take, TakeOrigin origin) {
    take_ = std::move(take);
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
    if (!applyPacket(packet, loading ? incoming_ : take_)) notify(adviceFor(Problem::AudioFailed));
    if (loading) return;
    reanalysing_ = false;
    // Outside a recording, a packet brings the refined analysis in place of the live one.
    if (!recording()) return summariseAfresh();
    for (size_t i = epochsBefore; i < take_.analysis.epochs.size(); ++i) take_.analysis.epochs[i].time += lastSplice_;
    ++revision_;
    updateNotes(take_.analysis, framesBefore);
    summary_.extend(frames());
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

void Session::on(const event::ReanalysisFailed& failure) {
    reanalysing_ = false;
    notify("This take keeps its earlier readings, because it could not be analysed again: " + failure.reason + ".");
}

void Session::on(event::Playback playback) {
    if (!playing()) return;
    cursor_ = std::clamp(playback.position, 0.0, duration());
    if (!playback.playing) activity_ = Activity::Idle;
}

}  // namespace cantoscope::ui
