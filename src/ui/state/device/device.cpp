#include "ui/state/device/device.h"

#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

std::string causeOfGap(GapCause cause) {
    switch (cause) {
        case GapCause::Suspended: return "The browser paused the sound";
        case GapCause::Restarted: return "The sound stalled and was restarted";
        case GapCause::Microphone: return "The microphone changed";
        case GapCause::Muted: break;
    }
    return "The system muted the microphone";
}

std::string lengthOfGap(Seconds length) {
    if (length < 0.1) return "a moment";
    return "about " + decimalText(static_cast<float>(length), length < 10 ? 1 : 0) + " s";
}

}  // namespace

void Device::reconcile() {
    if (!session_.recording()) audioHeld_ = false;
    if (takeNumber_ == session_.takeNumber()) return;
    takeNumber_ = session_.takeNumber();
    gaps_.clear();
    spoken_.clear();
    firstListedNote_ = 0;
}

void Device::on(const DeviceEvent& news) {
    std::visit([this](const auto& each) { handle(each); }, news);
}

std::string Device::gapNotice() const {
    if (gaps_.empty() || session_.activity() == Activity::Loading) return {};
    const event::TakeGap& last = gaps_.back();
    std::string words = causeOfGap(last.cause) + " at " + clockText(last.at, 1) + ", so the take misses " +
                        lengthOfGap(last.length) + " there.";
    if (gaps_.size() > 1)
        words += " It has " + std::to_string(gaps_.size()) + " gaps, the first at " + clockText(gaps_[0].at, 1) + ".";
    return words;
}

std::optional<Seconds> Device::firstGapAfter(Seconds time) const {
    for (const event::TakeGap& gap : gaps_) {
        // In the other cases the take's clock stands still.
        const bool filledWithSilence = gap.cause == GapCause::Microphone || gap.cause == GapCause::Muted;
        if (gap.at + (filledWithSilence ? gap.length : 0) > time) return gap.at;
    }
    return std::nullopt;
}

const std::string& Device::takeSummary() {
    const std::pair now{session_.revision(), notation::current};
    if (now != summarised_) summary_ = summaryInWords(session_);
    summarised_ = now;
    return summary_;
}

void Device::stepToNote(int direction) {
    if (!session_.canPlay()) return;
    const std::span<const Note> notes = session_.notes();
    const Seconds position = session_.position();
    const auto passed = [&](const Note& note) { return direction > 0 ? note.start < position : note.end <= position; };
    const auto index =
        std::partition_point(notes.begin(), notes.end(), passed) - notes.begin() - (direction > 0 ? 0 : 1);
    if (index < 0 || index >= std::ssize(notes)) {
        spoken_ = direction > 0 ? "No later note" : "No earlier note";
        return;
    }
    session_.seek((notes[index].start + notes[index].end) / 2);
    spoken_ = noteInWords(session_, index);
}

}  // namespace cantoscope::ui
