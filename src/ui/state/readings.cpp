#include "ui/state/readings.h"

#include <array>
#include <vector>

#include "ui/state/notation.h"

namespace cantoscope::ui {

Frames framesFrom(Frames frames, int64_t first, int64_t count) {
    const auto size = static_cast<int64_t>(frames.size());
    const int64_t begin = std::clamp<int64_t>(first, 0, size);
    return frames.subspan(begin, std::clamp(first + count, begin, size) - begin);
}

/// The voiced frame at `index`, or the last one before a consonant there.
static std::optional<int64_t> heldFrame(Frames frames, int64_t index) {
    constexpr int64_t holdFrames = 12;
    for (int64_t i = std::min<int64_t>(index, std::ssize(frames) - 1); i >= std::max<int64_t>(index - holdFrames, 0);
         --i) {
        if (frames[i].voiced()) return i;
    }
    return std::nullopt;
}

Hertz steadyPitch(Frames frames, int64_t index) {
    constexpr int64_t runFrames = 40;  // two cycles of vibrato
    constexpr Semitones widestSwing = 1.5F;
    const auto voiced = [&](int64_t i) { return i >= 0 && i < std::ssize(frames) && frames[i].voiced(); };

    const auto held = heldFrame(frames, index);
    if (!held) return 0;
    int64_t first = *held;
    int64_t last = first;
    float sum = toSemitones(frames[first].f0);
    const auto joins = [&](int64_t i) {
        if (!voiced(i)) return false;
        const Semitones note = toSemitones(frames[i].f0);
        if (std::abs(note - sum / static_cast<float>(last - first + 1)) > widestSwing) return false;
        sum += note;
        return true;
    };
    for (int64_t before = -1; last - first > before && last - first < runFrames;) {
        before = last - first;
        if (joins(first - 1)) --first;
        if (joins(last + 1)) ++last;
    }

    double weighted = 0;
    double weights = 0;
    for (int64_t i = first; i <= last; ++i) {
        const double taper = std::sin(pi * static_cast<double>(i - first + 1) / static_cast<double>(last - first + 2));
        weighted += taper * taper * toSemitones(frames[i].f0);
        weights += taper * taper;
    }
    return toHertz(static_cast<Semitones>(weighted / weights));
}

/// Empty where no note is shown, so that no other reading runs ahead of the note.
static Frames quarterSecondAround(Frames frames, int64_t index) {
    constexpr int64_t length = 24;
    if (!heldFrame(frames, index)) return {};
    return framesFrom(frames, std::min<int64_t>(index + length / 2, std::ssize(frames)) - length, length);
}

float steadyRegister(Frames frames, int64_t index) {
    return glanceAt(quarterSecondAround(frames, index)).registerScore;
}

Vowel steadyVowel(Frames frames, int64_t index) {
    constexpr int fewestVotes = 6;
    std::array<int, vowelCount> votes{};
    for (const Frame& frame : quarterSecondAround(frames, index)) {
        if (frame.vowel != Vowel::None) ++votes[static_cast<size_t>(frame.vowel)];
    }
    const auto winner = std::max_element(votes.begin(), votes.end()) - votes.begin();
    return votes[winner] >= fewestVotes ? static_cast<Vowel>(winner) : Vowel::None;
}

Decibels meterLevel(Frames frames, int64_t index) {
    constexpr Decibels fallPerFrame = 0.5F;
    constexpr int64_t memory = 120;
    Decibels level = silenceLevel;
    for (const Frame& frame : framesFrom(frames, index + 1 - memory, memory))
        level = std::max(level - fallPerFrame, frame.peak);
    return level;
}

Glance glanceAt(Frames stretch) {
    Glance glance;
    float sum = 0;
    int judged = 0;
    int seen = 0;
    for (size_t i = 0; i < stretch.size(); i += 1 + stretch.size() / 32, ++seen) {
        glance.level = std::max(glance.level, stretch[i].level);
        if (!isJudged(stretch[i].registerScore)) continue;
        sum += stretch[i].registerScore;
        ++judged;
    }
    if (judged > 0 && 4 * judged >= seen) glance.registerScore = sum / static_cast<float>(judged);
    return glance;
}

std::optional<NoteRange> sungRange(Frames frames, TimeRange time) {
    const Frames stretch = framesFrom(frames, frameAt(time.low), frameAt(time.size()));
    std::vector<Hertz> pitches;
    for (size_t i = 0; i < stretch.size(); i += 1 + stretch.size() / 1024) {
        if (stretch[i].voiced()) pitches.push_back(stretch[i].f0);
    }
    if (pitches.size() < 12) return std::nullopt;
    std::sort(pitches.begin(), pitches.end());
    const size_t strays = 4 + pitches.size() / 100;
    return NoteRange{notation::noteOf(pitches[strays]), notation::noteOf(pitches[pitches.size() - 1 - strays])};
}

}  // namespace cantoscope::ui
