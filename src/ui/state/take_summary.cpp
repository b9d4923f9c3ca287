#include "ui/state/take_summary.h"

#include "ui/state/notation.h"

namespace cantoscope::ui {

void TakeSummary::extend(Frames frames) {
    constexpr size_t clickFrames = 5;
    constexpr size_t heldFrames = 20;
    for (; seen_ < frames.size(); ++seen_) {
        const Frame& frame = frames[seen_];
        ++problems_[static_cast<size_t>(frame.inputProblem)];
        if (frame.voiced()) ++voiced_;
        restFrames_ = frame.voiced() ? 0 : restFrames_ + 1;
        if (isJudged(frame.registerScore)) {
            ++judged_;
            ++readings_[static_cast<size_t>(readRegister(frame.registerScore))];
            scoreSum_ += frame.registerScore;
        }
        if (seen_ >= clickFrames)
            loudest_ = std::max(loudest_, std::min(frame.level, frames[seen_ - clickFrames].level));
        if (seen_ >= heldFrames && seen_ % 4 == 0) countHeldNote(frames.subspan(seen_ - heldFrames, heldFrames));
    }
    findBreaks(frames);
}

void TakeSummary::findBreaks(Frames frames) {
    constexpr size_t surelyABreath = 40;
    breaks_.resize(settledBreaks_);
    for (RegisterBreak found : findRegisterBreaks(frames.subspan(searchFrom_))) {
        found.time += frameTime(searchFrom_);
        breaks_.push_back(found);
    }
    if (restFrames_ < surelyABreath) return;
    searchFrom_ = frames.size();
    settledBreaks_ = breaks_.size();
}

void TakeSummary::countHeldNote(Frames recent) {
    const auto [lowest, highest] =
        std::minmax_element(recent.begin(), recent.end(), [](const Frame& a, const Frame& b) { return a.f0 < b.f0; });
    if (!lowest->voiced() || centsBetween(lowest->f0, highest->f0) > 250) return;
    const Hertz pitch = std::sqrt(lowest->f0 * highest->f0);
    const Range<Hertz> before = heldRange_.value_or(Range<Hertz>{pitch, pitch});
    heldRange_ = Range<Hertz>{std::min(before.low, pitch), std::max(before.high, pitch)};
}

std::optional<NoteRange> TakeSummary::heldRange() const {
    if (!heldRange_) return std::nullopt;
    return NoteRange{notation::noteOf(heldRange_->low), notation::noteOf(heldRange_->high)};
}

float TakeSummary::meanRegister() const {
    return judged_ == 0 ? notJudged : static_cast<float>(scoreSum_ / static_cast<double>(judged_));
}

float TakeSummary::shareOf(RegisterReading reading) const {
    return static_cast<float>(readings_[static_cast<size_t>(reading)]) /
           static_cast<float>(std::max<size_t>(judged_, 1));
}

InputProblem TakeSummary::lastingProblem() const {
    for (const InputProblem problem : {InputProblem::Clipping, InputProblem::NarrowBand, InputProblem::TooQuiet}) {
        if (4 * framesWith(problem) > seen_) return problem;
    }
    return voiced_ == 0 ? InputProblem::Silent : InputProblem::None;
}

}  // namespace cantoscope::ui
