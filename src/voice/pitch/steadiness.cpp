#include "voice/pitch/steadiness.h"

namespace cantoscope {
namespace {

constexpr int onsetFrames = 3;
constexpr float leastVowelPeriodicity = 0.7F;
/// Semitones a frame. The first is an octave a second; the second is beyond the widest, fastest vibrato.
constexpr float movingSlope = 0.12F;
constexpr float leapingSlope = 0.8F;
constexpr Semitones newGroundMargin = 0.3F;
/// A nasal, a voiced stop or the tail of a note is this much weaker than the vowel just before it.
constexpr Decibels consonantDip = 10;
constexpr int dipMemory = 12;

}  // namespace

bool SteadinessGate::next(const Frame& frame) noexcept {
    if (!frame.voiced()) {
        voicedFor_ = 0;
        return false;
    }
    const int64_t now = voicedFor_++;
    const Semitones note = notes_[now] = toSemitones(frame.f0);
    levels_[now] = frame.level;
    if (now < onsetFrames || frame.periodicity < leastVowelPeriodicity) return false;

    for (int64_t before = std::max<int64_t>(0, now - dipMemory); before < now; ++before) {
        if (levels_[before] > frame.level + consonantDip) return false;
    }

    const float slope = std::abs(note - notes_[now - 2]) / 2;
    if (slope < movingSlope) return true;
    if (slope > leapingSlope) return false;

    // Vibrato moves as fast as a change of note, but over ground that it covered a moment ago.
    Semitones low = notes_[now - onsetFrames];
    Semitones high = low;
    for (int64_t before = std::max<int64_t>(0, now - memory); before < now - onsetFrames; ++before) {
        low = std::min(low, notes_[before]);
        high = std::max(high, notes_[before]);
    }
    return note > low - newGroundMargin && note < high + newGroundMargin;
}

}  // namespace cantoscope
