// The pitch mark of a glide: how near the voice kept to the line, and how far along it got.
#include <limits>

#include "practice/scoring/marks.h"
#include "practice/scoring/statistics.h"

namespace cantoscope::practice {
namespace {

/// In frames.
constexpr int furthestGlideShift = 15;
/// A glide may turn this far before its end.
constexpr Semitones harmlessShortfall = 1.5F;

/// The most points that a glide can have for how far it got.
int pointsForReach(const FoundNote& note, NoteScore& score) {
    const Semitones goal = *note.target.endPitch;
    const Semitones span = goal - note.target.pitch;
    Semitones shortfall = std::numeric_limits<float>::infinity();
    Semitones furthest = 0;
    const size_t end = std::min(note.frames.end + furthestGlideShift, note.line.frames.size());
    size_t masked = 0;
    for (size_t i = note.frames.first; i < end; ++i) {
        masked = note.line.masked[i] ? masked + 1 : 0;
        // The end may have gone unheard.
        if (masked > furthestGlideShift || note.line.accompanied) return 100;
        const Semitones left = span < 0 ? note.line.centre[i] - goal : goal - note.line.centre[i];
        if (!note.line.sung(i) || left >= shortfall) continue;
        shortfall = left;
        furthest = note.line.centre[i];
    }
    const int points =
        pointsBetween(shortfall, harmlessShortfall, harmlessShortfall + std::max(std::abs(span) / 3, 1.0F));
    if (points < goodScore) score.stoppedAt = static_cast<int>(std::lround(furthest));
    return points;
}

}  // namespace

/// The line is laid over the frames found for it, and then moved a little to where it fits best.
Mark markGlide(const FoundNote& note, NoteScore& score) {
    const TargetNote& target = note.target;
    const Seconds pace = target.length() / static_cast<double>(note.frames.size());
    std::pair best{std::numeric_limits<float>::infinity(), 0.0F};
    for (int shift = -furthestGlideShift; shift <= furthestGlideShift; ++shift) {
        std::pair sums{0.0F, 0.0F};
        for (const size_t i : note.body) {
            const Seconds time = target.start + pace * (static_cast<double>(i - note.frames.first) + shift);
            const Cents cents = 100 * (note.line.centre[i] - target.pitchAt(time));
            sums = {sums.first + std::abs(cents), sums.second + cents};
        }
        best = std::min(best, sums);
    }
    score.distance = best.first / static_cast<float>(note.body.size());
    score.cents = best.second / static_cast<float>(note.body.size());
    // A voice that stays on the middle of a glide is a quarter of its span away.
    const Cents useless = std::clamp(100 * std::abs(*target.endPitch - target.pitch) / 4, 100.0F, 300.0F);
    return Mark::of(std::min(pointsBetween(score.distance, useless / 6, useless), pointsForReach(note, score)));
}

}  // namespace cantoscope::practice
