#include "ui/state/readings.h"

#include <array>
#include <vector>

#include "ui/state/notation.h"
#include "voice/register/reading.h"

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

/// From the centre of a note, in the widest vibrato.
constexpr Semitones widestSwing = 1.5F;

/// Whether a pitch at `index` lies clear of all that was sung for a cycle of vibrato, a moment before. The stiller that
/// was, the smaller the step that counts.
static bool stepsAway(Hertz pitch, Frames frames, int64_t index) {
    constexpr int64_t cycleFrames = 18;
    constexpr int64_t glideFrames = 6;
    constexpr float halfSemitone = 1.029F;
    if (index < glideFrames + cycleFrames) return false;
    const Frames before = frames.subspan(index - glideFrames - cycleFrames + 1, cycleFrames);
    const auto [low, high] =
        std::minmax_element(before.begin(), before.end(), [](const Frame& a, const Frame& b) { return a.f0 < b.f0; });
    if (!low->voiced()) return false;
    const float margin = halfSemitone * std::sqrt(high->f0 / low->f0);
    return pitch > high->f0 * margin || pitch * margin < low->f0;
}

Hertz steadyPitch(Frames frames, int64_t index) {
    constexpr int64_t runFrames = 40;  // two cycles of vibrato
    const auto voiced = [&](int64_t i) { return i >= 0 && i < std::ssize(frames) && frames[i].voiced(); };
    const auto startsNote = [&](int64_t i) { return voiced(i) && stepsAway(frames[i].f0, frames, i); };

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
        if (!startsNote(first) && joins(first - 1)) --first;
        if (!startsNote(last + 1) && joins(last + 1)) ++last;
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

Hertz runningPitch(Frames frames, int64_t index) {
    const Hertz now = steadyPitch(frames, index);
    if (now == 0) return 0;
    const Hertz coming = index + 1 == std::ssize(frames) ? frames.back().comingF0 : 0;
    if (coming > 0 && (std::abs(centsBetween(now, coming)) > 100 * widestSwing || stepsAway(coming, frames, index + 1)))
        return coming;
    // Digits that change more than about twelve times a second cannot be read, but a new note must not wait.
    const Hertz held = steadyPitch(frames, index - index % 8);
    return held > 0 && std::abs(centsBetween(held, now)) < 25 ? held : now;
}

/// Empty where no note is shown, so that no other reading runs ahead of the note.
static Frames quarterSecondAround(Frames frames, int64_t index) {
    constexpr int64_t length = 24;
    if (!heldFrame(frames, index)) return {};
    return framesFrom(frames, std::min<int64_t>(index + length / 2, std::ssize(frames)) - length, length);
}

/// If the stretch ends surely in one register, only what follows the last frame of the other.
static Frames sinceRegisterChange(Frames stretch) {
    constexpr int sureFrames = 5;
    const auto readsAs = [](RegisterReading reading) {
        return [reading](const Frame& frame) { return readRegister(frame.registerScore) == reading; };
    };
    using enum RegisterReading;
    for (const auto& [now, before] : {std::pair{Chest, Head}, std::pair{Head, Chest}}) {
        if (std::find_if_not(stretch.rbegin(), stretch.rend(), readsAs(now)) - stretch.rbegin() >= sureFrames)
            return stretch.last(std::find_if(stretch.rbegin(), stretch.rend(), readsAs(before)) - stretch.rbegin());
    }
    return stretch;
}

float steadyRegister(Frames frames, int64_t index) {
    const Frames stretch = quarterSecondAround(frames, index);
    return glanceAt(index + 1 < std::ssize(frames) ? stretch : sinceRegisterChange(stretch)).registerScore;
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
