#include "take/own_sound/finder.h"

namespace cantoscope {
namespace {

/// A voice must be this much louder than the tones for the reading to be its own.
constexpr Decibels voiceOverEcho = 10;
/// A voice and a tone in harmony repeat together at a lower pitch, which the tracker takes until the voice leads by
/// this.
constexpr Decibels voiceOverEchoInHarmony = 30;
/// Speakers and rooms favour some pitches.
constexpr Decibels echoSpread = 6;
constexpr Decibels unknownEcho = 20;
/// As in a hall that rings for a second and a half.
constexpr Decibels echoDecayEachSecond = 40;
/// After its end a tone is followed this long, in case the delay is out.
constexpr Seconds echoWatch = 2;
constexpr size_t framesOfCeiling = 12;
/// A chord of more than this is no more to be told from a voice, and bounds the work.
constexpr size_t mostEchoes = 32;

Decibels leadNeeded(const Frame& frame, const PlayedTone& tone) {
    if (!frame.voiced() || tone.from != tone.to) return voiceOverEcho;
    const float cycles = tone.from / frame.f0;
    const bool toneIsAHarmonic = cycles > 1.5F && std::abs(cycles - std::round(cycles)) < 0.15F;
    return toneIsAHarmonic ? voiceOverEchoInHarmony : voiceOverEcho;
}

}  // namespace

void OwnSoundFinder::extend(const Played& played, std::span<const Frame> frames) {
    if (tonesKnown_ < played.tones.size()) {
        while (tonesKnown_ < played.tones.size()) waiting_.push_back(tonesKnown_++);
        std::sort(waiting_.begin(), waiting_.end(),
                  [&](size_t a, size_t b) { return played.tones[a].start > played.tones[b].start; });
    }
    for (; seen_ < frames.size(); ++seen_) {
        if (recent_.size() == hindsight) recent_.pop_front();
        recent_.push_back(frames[seen_]);
        admit(played, frameTime(seen_));
        if (!echoes_.empty()) judge(played, seen_);
    }
}

void OwnSoundFinder::admit(const Played& played, Seconds now) {
    for (; !waiting_.empty() && played.tones[waiting_.back()].start <= now; waiting_.pop_back())
        echoes_.push_back({waiting_.back(), usual_ ? *usual_ + echoSpread : unknownEcho});
    const auto endOf = [&](const Echo& echo) { return played.tones[echo.tone].end; };
    std::erase_if(echoes_, [&](const Echo& echo) { return now > endOf(echo) + played.delay.seconds + echoWatch; });
    if (echoes_.size() <= mostEchoes) return;
    std::sort(echoes_.begin(), echoes_.end(), [&](const Echo& a, const Echo& b) { return endOf(a) > endOf(b); });
    echoes_.erase(echoes_.begin() + mostEchoes, echoes_.end());
}

bool OwnSoundFinder::soundsAlone(const PlayedTone& tone) const {
    if (recent_.size() < hindsight || tone.from != tone.to) return false;
    const Decibels level = recent_.back().level;
    return std::all_of(recent_.begin(), recent_.end(), [&](const Frame& frame) {
        if (!frame.voiced() || std::abs(frame.level - level) > 1) return false;
        // A small speaker can leave only one harmonic, and the tracker can take two periods for one.
        const float ratio = std::max(frame.f0 / tone.from, tone.from / frame.f0);
        return std::abs(centsBetween(std::round(ratio), ratio)) < 2;
    });
}

void OwnSoundFinder::lowerCeiling(Echo& echo) {
    if (recent_.size() < framesOfCeiling) return;
    Decibels loudest = silenceLevel;
    bool voiced = false;
    for (auto frame = recent_.end() - framesOfCeiling; frame != recent_.end(); ++frame) {
        loudest = std::max(loudest, frame->level);
        voiced = voiced || frame->voiced();
    }
    if (loudest >= echo.ceiling) return;
    echo.ceiling = loudest;
    // No pitch at all while it plays: headphones.
    if (!voiced && !echo.heardAt) usual_ = loudest;
}

void OwnSoundFinder::judge(const Played& played, size_t index) {
    const Seconds now = frameTime(index);
    const Frame& frame = recent_.back();
    const Seconds latest = played.delay.seconds + played.delay.doubt();
    const Seconds earliest = std::max(played.delay.seconds - played.delay.doubt(), 0.0);
    float powerNeeded = 0;
    bool heard = false;
    for (Echo& echo : echoes_) {
        const PlayedTone& tone = played.tones[echo.tone];
        if (soundsAlone(tone)) {
            echo.ceiling = echo.loudestFrame = frame.level;
            echo.heardAt = now;
            usual_ = std::max(usual_.value_or(silenceLevel), frame.level);
            mark(index + 1 - hindsight, index + 1);
        }
        // A glide's level swings widely as it passes through the resonances of a room.
        const bool settled = now > tone.start + latest + 0.1 + frameTime(framesOfCeiling) && now < tone.end + earliest;
        if (settled && tone.from == tone.to) lowerCeiling(echo);
        const Seconds sinceEnd = now - std::max(tone.end + latest, echo.heardAt.value_or(0));
        if (sinceEnd <= 0) echo.loudestFrame = std::max(echo.loudestFrame, frame.level);
        const Decibels most = tone.leadIn ? echo.loudestFrame : std::min(echo.ceiling, echo.loudestFrame);
        const auto decay = static_cast<Decibels>(std::max(sinceEnd, 0.0)) * echoDecayEachSecond;
        powerNeeded += decibelsToGain(2 * (most - decay + leadNeeded(frame, tone)));
        heard = heard || (echo.heardAt && sinceEnd <= 0);
    }
    // A voice and a tone that clash can leave no pitch at all, which is not silence.
    if ((frame.voiced() || heard) && frame.level < powerToDecibels(powerNeeded)) mark(index, index + 1);
}

void OwnSoundFinder::mark(size_t first, size_t end) {
    // A voice that surfaces for less than this gives nothing to read.
    constexpr Seconds shortestGap = 0.15;
    TimeRange span{frameTime(first), frameTime(end)};
    for (; !spans_.empty() && span.low - spans_.back().high < shortestGap; spans_.pop_back())
        span.low = std::min(span.low, spans_.back().low);
    spans_.push_back(span);
}

}  // namespace cantoscope
