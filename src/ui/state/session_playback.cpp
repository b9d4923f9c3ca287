// The part of Session that plays the take: the cursor, the selection and the loop.
#include "ui/state/session.h"

namespace cantoscope::ui {

/// Anything shorter is not worth playing.
constexpr Seconds shortestPlayback = 0.05;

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

void Session::on(event::Playback playback) {
    if (!playing()) return;
    cursor_ = std::clamp(playback.position, 0.0, duration());
    if (!playback.playing) activity_ = Activity::Idle;
}

}  // namespace cantoscope::ui
