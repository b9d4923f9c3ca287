#include "voice/vibrato/vibrato_tracker.h"

#include "voice/notes/dropout.h"
#include "voice/vibrato/cycles.h"

namespace cantoscope {
namespace {

/// The reading lapses when the last turn is this many cycles old.
constexpr double oldestTurn = 1.25;

}  // namespace

void VibratoTracker::next(Frame& frame) noexcept {
    if (frame.voiced()) {
        pitch_ = toSemitones(frame.f0);
        level_ = frame.level;
        silentFor_ = 0;
    } else if (sungFor_ == 0 || !isDropout(frame, ++silentFor_, level_, accompanied_)) {
        *this = VibratoTracker(accompanied_);
        return;
    }
    if (const auto turn = finder_.next(pitch_)) takeTurn(*turn);
    const double turnAge = static_cast<double>(sungFor_++) - turns_.back().frame;
    if (!frame.voiced() || !isJudged(rate_) || turnAge * rate_ > oldestTurn * framesPerSecond) return;
    frame.vibratoRate = rate_;
    frame.vibratoExtent = extent_;
}

void VibratoTracker::takeTurn(const Turn& turn) noexcept {
    std::copy(turns_.begin() + 1, turns_.end(), turns_.begin());
    turns_.back() = turn;
    const auto turns = std::span<const Turn>(turns_).last(std::min<size_t>(chain_.add(turn), turns_.size()));
    rate_ = notJudged;
    if (!lastsAsVibrato(turns)) return;

    CycleStatistics cycles(accompanied_);
    cycles.add(turns);
    if (!cycles.soundsLikeVibrato()) return;
    rate_ = cycles.rate();
    extent_ = cycles.extent();
}

}  // namespace cantoscope
