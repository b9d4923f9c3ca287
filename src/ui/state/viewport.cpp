#include "ui/state/viewport.h"

#include <utility>

namespace cantoscope::ui {
namespace {

constexpr Seconds shortestTimeSpan = 0.5;
constexpr Semitones narrowestNoteSpan = 6;

NoteRange notesStartingAt(Semitones low, Semitones span) {
    span = std::min(span, shownNotes.size());
    low = std::clamp(low, shownNotes.low, shownNotes.high - span);
    return {low, low + span};
}

}  // namespace

void Viewport::showTime(Seconds start, Seconds span) {
    start = std::clamp(start, 0.0, std::max(0.0, duration_ - span));
    time_ = {start, start + span};
}

void Viewport::zoomTime(double factor, Seconds anchor) {
    const Seconds longest = std::max(duration_, recording_ ? 60.0 : 10.0);
    const Seconds span = std::clamp(time_.size() / factor, shortestTimeSpan, std::max(longest, time_.size()));
    showTime(anchor - time_.fractionOf(anchor) * span, span);
}

void Viewport::zoomPitch(float factor, Semitones anchor) {
    const Semitones span = std::clamp(notes_.size() / factor, narrowestNoteSpan, shownNotes.size());
    chosenNoteSpan_ = span;
    goal_ = notes_ = notesStartingAt(anchor - noteAtHeight({0, span}, heightOfNote(notes_, anchor)), span);
}

void Viewport::panPitch(Semitones by) {
    followsVoice_ = false;
    goal_ = notes_ = notesStartingAt(notes_.low + by, notes_.size());
}

void Viewport::fit() {
    if (!recording_ && duration_ > 0) showTime(0, std::max(duration_, shortestTimeSpan));
    chosenNoteSpan_.reset();
    followsVoice_ = true;
}

void Viewport::setHome(NoteRange notes) {
    const Semitones span = std::max(usualNoteSpan, notes.size() + 8);
    chosenNoteSpan_.reset();
    followsVoice_ = true;
    goal_ = notesStartingAt(notes.low - 4, span);
}

void Viewport::setFraming(const std::optional<Framing>& framing) {
    if (framing == framing_) return;
    framing_ = framing;
    reframed_ = true;
    if (!framing) goal_ = notesStartingAt(goal_.low, usualNoteSpan);
    chosenNoteSpan_.reset();
    followsVoice_ = true;
}

void Viewport::followRecording(Seconds span) {
    // Where across the plot the newest sound lies.
    const double now = framing_ ? 0.3 : 0.94;
    const Seconds page = (framing_ ? 0.6 : 0.8) * span;
    const Seconds start = paging_ ? page * std::floor((position_ - 0.1 * span) / page) : position_ - now * span;
    time_ = {std::max(0.0, start), std::max(0.0, start) + span};
}

void Viewport::followTime(const Session& session, float plotWidth) {
    const bool newTake = takeNumber_ != session.takeNumber();
    const bool reframed = std::exchange(reframed_, false);
    const bool finished = !session.recording() && (newTake || recording_ || reframed);
    const Seconds before = position_;
    takeNumber_ = session.takeNumber();
    recording_ = session.recording();
    duration_ =
        std::max(takeHidden() ? 0 : std::max(session.duration(), companionEnd_), framing_ ? framing_->time.high : 0);
    position_ = takeHidden() ? 0 : session.position();

    const Seconds liveSpan = std::clamp(plotWidth / 100.0, 5.0, 12.0);
    if (recording_) {
        followRecording(newTake ? liveSpan : time_.size());
    } else if (finished) {
        const TimeRange whole = framing_ ? framing_->time : TimeRange{0, duration_};
        showTime(whole.low, duration_ > 0 ? std::clamp(whole.size(), 2.0, 3 * liveSpan) : liveSpan);
    } else if (position_ != before && !time_.contains(position_)) {
        // Playback does not pull the view back from where the user has moved it; a jump does.
        const bool jumped = !session.playing() || std::abs(position_ - before) > 0.5;
        if (jumped || time_.contains(before)) showTime(position_ - 0.05 * time_.size(), time_.size());
    }
}

std::optional<NoteRange> Viewport::withCompanion(std::optional<NoteRange> sung) const {
    if (!sung || !companionNotes_) return sung ? sung : companionNotes_;
    return NoteRange{std::min(sung->low, companionNotes_->low), std::max(sung->high, companionNotes_->high)};
}

void Viewport::followPitch(Frames frames) {
    auto sung = withCompanion(sungRange(frames, time_));
    if (!sung) return;
    const Semitones span = chosenNoteSpan_.value_or(std::max(usualNoteSpan, 6 * std::ceil(sung->size() / 6) + 6));
    const Semitones margin = span / 16;
    if (sung->size() + 2 * margin > span) sung = sungRange(frames, {position_ - 0.3, position_ + 0.3});
    if (!sung) return;

    const bool comfortable = sung->low > goal_.low + margin && sung->high < goal_.high - margin &&
                             (chosenNoteSpan_ || sung->low < goal_.at(0.3F));
    if (comfortable && std::abs(goal_.size() - span) < 0.01F) return;
    // Most of the spare room goes above the voice, where its harmonics are.
    const float below = chosenNoteSpan_ ? 0.5F : 0.18F;
    const Semitones spare = span - sung->size();
    goal_ = notesStartingAt(sung->low - std::min(spare / 2, std::max(below * spare, 1.5F * margin)), span);
}

void Viewport::followFraming(const Framing& framing, Frames frames) {
    if (chosenNoteSpan_) return;
    NoteRange wanted = framing.notes;
    // A voice in another octave must be seen to be. Whole steps of the view keep it from trembling.
    constexpr Semitones step = 4;
    const auto sung = withCompanion(sungRange(frames, {std::max(time_.low, framing.time.low), time_.high}));
    if (framing.withTake && sung) {
        wanted.low -= step * std::ceil(std::clamp(wanted.low + 1 - sung->low, 0.0F, 12.0F) / step);
        wanted.high += step * std::ceil(std::clamp(sung->high + 1 - wanted.high, 0.0F, 12.0F) / step);
    }
    goal_ = notesStartingAt(wanted.low, wanted.size());
}

bool Viewport::follow(const Session& session, float plotWidth, Seconds elapsed) {
    followTime(session, plotWidth);
    if (followsVoice_) framing_ ? followFraming(*framing_, session.frames()) : followPitch(session.frames());
    const auto step = static_cast<float>(1 - std::exp(-elapsed / 0.15));
    notes_ = {std::lerp(notes_.low, goal_.low, step), std::lerp(notes_.high, goal_.high, step)};
    if (std::abs(notes_.low - goal_.low) + std::abs(notes_.high - goal_.high) < 0.02F) notes_ = goal_;
    return notes_ != goal_;
}

}  // namespace cantoscope::ui
