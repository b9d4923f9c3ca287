#include "voice/notes/held_pitches.h"

#include "voice/notes/steps.h"

namespace cantoscope {
namespace {

// Lengths are in frames.
constexpr size_t shortestNote = 7;
/// A step at either end of a syllable that is shorter than this, and than half its neighbour, is a scoop or a fall.
constexpr size_t shortestOuterNote = 12;
/// A longer way to or from a note is a glide, and no part of it.
constexpr size_t longestScoop = 35;
/// A step whose middle half moves further than this is on its way somewhere.
constexpr Semitones largestHeldTrend = 0.5F;
/// Neighbours nearer than this are one note that drifts.
constexpr Semitones smallestInterval = 0.6F;
/// Frames further than this from a note's median are left out of its mean.
constexpr Semitones heldBand = 0.5F;

Semitones heldMean(std::span<const Semitones> pitches) {
    std::vector<Semitones> sorted(pitches.begin(), pitches.end());
    const auto middle = sorted.begin() + static_cast<std::ptrdiff_t>(sorted.size() / 2);
    std::nth_element(sorted.begin(), middle, sorted.end());
    double sum = 0;
    int count = 0;
    for (const Semitones pitch : pitches) {
        if (std::abs(pitch - *middle) > heldBand) continue;
        sum += pitch;
        ++count;
    }
    return static_cast<Semitones>(sum / count);
}

/// How far the least-squares line through the middle half rises or falls.
Semitones middleTrend(std::span<const Semitones> pitches) {
    const auto middle = pitches.subspan(pitches.size() / 4, pitches.size() - pitches.size() / 4 * 2);
    const auto count = static_cast<double>(middle.size());
    double moment = 0;
    for (size_t i = 0; i < middle.size(); ++i) moment += (static_cast<double>(i) - (count - 1) / 2) * middle[i];
    return static_cast<Semitones>(std::abs(12 * moment / (count * (count + 1))));
}

/// The steps on which the voice stays.
std::vector<HeldPitch> heldSteps(std::span<const Semitones> contour, FrameRange syllable) {
    std::vector<HeldPitch> held;
    for (const FrameRange step : fitSteps(contour, syllable)) {
        if (step.size() < shortestNote || middleTrend(step.of(contour)) > largestHeldTrend) continue;
        const Semitones pitch = heldMean(step.of(contour));
        if (held.empty() || std::abs(pitch - held.back().pitch) >= smallestInterval ||
            step.first - held.back().frames.end > longestScoop) {
            held.push_back({step, pitch});
            continue;
        }
        HeldPitch& last = held.back();
        last.pitch = std::lerp(last.pitch, pitch, static_cast<float>(step.size()) / (step.size() + last.frames.size()));
        last.frames.end = step.end;
    }
    return held;
}

bool isOrnamentOf(const HeldPitch& outer, const HeldPitch& neighbour) {
    return outer.frames.size() < shortestOuterNote && 2 * outer.frames.size() < neighbour.frames.size();
}

}  // namespace

std::vector<HeldPitch> findHeldPitches(std::span<const Semitones> contour, FrameRange syllable) {
    if (syllable.size() < shortestNote) return {};
    std::vector<HeldPitch> held = heldSteps(contour, syllable);
    if (held.empty()) {
        // A short syllable is heard as a note even if it never settles.
        if (syllable.size() > longestScoop) return {};
        return {{syllable, heldMean(syllable.of(contour))}};
    }
    if (held.size() > 1 && isOrnamentOf(held[0], held[1])) held.erase(held.begin());
    if (held.size() > 1 && isOrnamentOf(held.back(), held[held.size() - 2])) held.pop_back();

    size_t free = syllable.first;
    for (HeldPitch& note : held) {
        if (note.frames.first - free <= longestScoop) note.frames.first = free;
        free = note.frames.end;
    }
    if (syllable.end - free <= longestScoop) held.back().frames.end = syllable.end;
    return held;
}

}  // namespace cantoscope
