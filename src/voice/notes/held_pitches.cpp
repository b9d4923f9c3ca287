#include "voice/notes/held_pitches.h"

#include "voice/notes/ornaments.h"
#include "voice/notes/steps.h"

namespace cantoscope {
namespace {

// Lengths are in frames.
constexpr size_t shortestNote = 7;
/// What each quarter of a step must move for it to be on its way somewhere: in all, and in each frame.
constexpr Semitones leastPassingMove = 0.07F;
constexpr Semitones slowestGlide = 0.006F;
/// About one cycle of vibrato.
constexpr size_t longestStraySwing = 20;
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

/// Whether each quarter of a step moves on in the same direction.
bool isPassing(std::span<const Semitones> pitches) {
    const size_t last = pitches.size() - 1;
    const float direction = pitches[last] > pitches[0] ? 1 : -1;
    const Semitones least = std::max(leastPassingMove, slowestGlide * static_cast<float>(last) / 4);
    for (size_t quarter = 0; quarter < 4; ++quarter) {
        if (direction * (pitches[last * (quarter + 1) / 4] - pitches[last * quarter / 4]) < least) return false;
    }
    return true;
}

/// Where a vibrato stumbles, as it does at a change of note, a crest or trough stays in the contour and looks held.
bool isStraySwing(const HeldPitch& step, std::span<const Oscillation> oscillations) {
    if (step.frames.size() > longestStraySwing) return false;
    const double first = static_cast<double>(step.frames.first) - longestStraySwing;
    const auto end = static_cast<double>(step.frames.end + longestStraySwing);
    auto turns = std::partition_point(oscillations.begin(), oscillations.end(),
                                      [first](const Oscillation& other) { return other.back().frame < first; });
    for (; turns != oscillations.end() && turns->front().frame < end; ++turns) {
        const auto near = std::partition_point(turns->begin() + 1, turns->end() - 1,
                                               [first](const Turn& turn) { return turn.frame < first; });
        const Semitones centre = (near[0].pitch + near[-1].pitch) / 2;
        if (std::abs(step.pitch - centre) < std::abs(near[0].pitch - near[-1].pitch)) return true;
    }
    return false;
}

/// The steps on which the voice stays.
std::vector<HeldPitch> heldSteps(std::span<const Semitones> contour, std::span<const Oscillation> oscillations,
                                 FrameRange syllable) {
    std::vector<HeldPitch> held;
    const std::vector<FrameRange> steps = fitSteps(contour, syllable);
    const auto passes = [&](size_t index) { return isPassing(steps[index].of(contour)); };
    for (size_t i = 0; i < steps.size(); ++i) {
        const FrameRange step = steps[i];
        // A glide passes several steps. One long step that slopes is a note that drifts.
        const bool inGlide = (i > 0 && passes(i - 1)) || (i + 1 < steps.size() && passes(i + 1));
        if (step.size() < shortestNote || (passes(i) && (inGlide || step.size() <= longestScoop))) continue;
        const Semitones pitch = heldMean(step.of(contour));
        if (isStraySwing({step, pitch}, oscillations)) continue;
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

}  // namespace

std::vector<HeldPitch> findHeldPitches(std::span<const Semitones> contour, std::span<const Oscillation> oscillations,
                                       FrameRange syllable) {
    if (syllable.size() < shortestNote) return {};
    std::vector<HeldPitch> held = heldSteps(contour, oscillations, syllable);
    if (held.empty()) {
        // A short syllable is heard as a note even if it never settles.
        if (syllable.size() > longestScoop) return {};
        return {{syllable, heldMean(syllable.of(contour))}};
    }
    dropOrnaments(contour, held);

    size_t free = syllable.first;
    for (HeldPitch& note : held) {
        if (note.frames.first - free <= longestScoop) note.frames.first = free;
        free = note.frames.end;
    }
    if (syllable.end - free <= longestScoop) held.back().frames.end = syllable.end;
    return held;
}

}  // namespace cantoscope
