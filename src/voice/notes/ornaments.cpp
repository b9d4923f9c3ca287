#include "voice/notes/ornaments.h"

namespace cantoscope {
namespace {

/// Frames. A first or last step needs this many, or half as many as its neighbour.
constexpr size_t shortestOuterNote = 12;
/// The voice has settled on a step that has this many frames within `settledBand` of its pitch.
constexpr int fewestSettledFrames = 9;
constexpr Semitones settledBand = 0.15F;
constexpr Semitones widestOvershoot = 2;

bool isDwarfedBy(const HeldPitch& step, const HeldPitch& neighbour) {
    return 2 * step.frames.size() < neighbour.frames.size();
}

bool isFlickOf(const HeldPitch& outer, const HeldPitch& neighbour) {
    return outer.frames.size() < shortestOuterNote && isDwarfedBy(outer, neighbour);
}

bool isSettled(const HeldPitch& step, std::span<const Semitones> contour) {
    const auto pitches = step.frames.of(contour);
    const auto isNear = [&step](Semitones pitch) { return std::abs(pitch - step.pitch) < settledBand; };
    return std::count_if(pitches.begin(), pitches.end(), isNear) >= fewestSettledFrames;
}

/// A scoop often sinks before it rises, and the trough looks like a step.
bool isScoopTo(const HeldPitch& first, const HeldPitch& next, std::span<const Semitones> contour) {
    return first.pitch < next.pitch && first.frames.size() < std::min(next.frames.size(), longestScoop) &&
           !isSettled(first, contour);
}

bool isOvershoot(const HeldPitch& from, const HeldPitch& step, const HeldPitch& to,
                 std::span<const Semitones> contour) {
    const Semitones leap = to.pitch - from.pitch;
    const Semitones beyond = leap > 0 ? step.pitch - to.pitch : to.pitch - step.pitch;
    return beyond > 0 && beyond < std::min(widestOvershoot, std::abs(leap)) && isDwarfedBy(step, to) &&
           !isSettled(step, contour);
}

}  // namespace

void dropOrnaments(std::span<const Semitones> contour, std::vector<HeldPitch>& steps) {
    if (steps.size() < 2) return;
    std::vector<HeldPitch> kept;
    kept.reserve(steps.size());
    if (!isFlickOf(steps[0], steps[1]) && !isScoopTo(steps[0], steps[1], contour)) kept.push_back(steps[0]);
    for (size_t i = 1; i + 1 < steps.size(); ++i) {
        if (!isOvershoot(steps[i - 1], steps[i], steps[i + 1], contour)) kept.push_back(steps[i]);
    }
    if (kept.empty() || !isFlickOf(steps.back(), kept.back())) kept.push_back(steps.back());
    steps = std::move(kept);
}

}  // namespace cantoscope
