#include "voice/notes/steps.h"

namespace cantoscope {
namespace {

constexpr Semitones stepGrid = 0.1F;
/// A frame costs its squared distance from its step in semitones, up to this, so that a stray one weighs little.
constexpr float largestFrameCost = 1;
/// A note a semitone from both its neighbours pays for its two edges in under 100 ms.
constexpr float stepCost = 2.2F;

}  // namespace

std::vector<FrameRange> fitSteps(std::span<const Semitones> contour, FrameRange range) {
    const auto pitches = range.of(contour);
    if (pitches.empty()) return {};
    const auto [lowest, highest] = std::minmax_element(pitches.begin(), pitches.end());
    const Semitones base = std::floor(*lowest);

    // Viterbi. For each height: the cost of the best staircase that ends there, over that of the best of all, and
    // where its last step began.
    std::vector<float> costs(static_cast<size_t>((*highest - base) / stepGrid) + 2);
    std::vector<size_t> starts(costs.size());
    std::vector<size_t> bestStarts(pitches.size());
    float least = 0;
    for (size_t i = 0; i < pitches.size(); ++i) {
        size_t best = 0;
        for (size_t height = 0; height < costs.size(); ++height) {
            if (costs[height] - least > stepCost) starts[height] = i;
            const Semitones distance = base + stepGrid * static_cast<float>(height) - pitches[i];
            costs[height] = std::min(costs[height] - least, stepCost) + std::min(distance * distance, largestFrameCost);
            if (costs[height] < costs[best]) best = height;
        }
        least = costs[best];
        bestStarts[i] = starts[best];
    }

    std::vector<FrameRange> steps;
    for (size_t end = pitches.size(); end > 0; end = bestStarts[end - 1]) {
        steps.push_back({range.first + bestStarts[end - 1], range.first + end});
    }
    std::reverse(steps.begin(), steps.end());
    return steps;
}

}  // namespace cantoscope
