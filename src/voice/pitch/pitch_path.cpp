#include "voice/pitch/pitch_path.h"

#include <limits>

namespace cantoscope {

PitchPath::PitchPath(const PathCosts& costs, int lookahead)
    : costs_(costs), lookahead_(lookahead), steps_(lookahead + 2) {}

PitchCandidate PitchPath::next(const PitchCandidates& candidates) noexcept {
    const Step& before = steps_[frame_ - 1];
    Step& step = steps_[frame_];
    step.candidates = candidates;

    int best = 0;
    for (int to = 0; to < candidates.count; ++to) {
        step.octaves[to] = to == 0 ? 0 : std::log2(candidates.items[to].f0);
        step.total[to] = -std::numeric_limits<float>::infinity();
        for (int from = 0; from < before.candidates.count; ++from) {
            float cost = (from == 0) == (to == 0) ? 0 : costs_.voicingChange;
            if (from != 0 && to != 0) {
                cost =
                    std::min(costs_.largestLeap, costs_.perOctave * std::abs(step.octaves[to] - before.octaves[from]));
            }
            const float total = before.total[from] - cost + candidates.items[to].score;
            if (total > step.total[to]) {
                step.total[to] = total;
                step.cameFrom[to] = static_cast<uint8_t>(from);
            }
        }
        if (step.total[to] > step.total[best]) best = to;
    }
    // Totals stay relative to the best, so that they keep their precision over hours.
    const float bestTotal = step.total[best];
    for (int i = 0; i < candidates.count; ++i) step.total[i] -= bestTotal;

    for (int back = 0; back < lookahead_; ++back) best = steps_[frame_ - back].cameFrom[best];
    return steps_[frame_++ - lookahead_].candidates.items[best];
}

}  // namespace cantoscope
