#include "practice/scoring/alignment.h"

#include <array>
#include <limits>

#include "practice/scoring/statistics.h"

namespace cantoscope::practice {
namespace {

// Times are in frames, and costs are for each frame.
/// How far the whole may move, and each start or end of a note beyond that.
constexpr int furthestLag = 120;
constexpr int furthestNudge = 35;
constexpr int nudgeCount = 2 * furthestNudge + 1;
constexpr int firstTargetFrame = static_cast<int>(alignmentMargin * framesPerSecond);
static_assert(furthestLag + furthestNudge < firstTargetFrame);

/// Singing in a rest, a wrong pitch and silence in a note cost the same. Were silence dearer, a note that was left out
/// would borrow the voice of its neighbours.
constexpr float strayFrameCost = 0.7F;
constexpr float lagCost = 0.25F;
constexpr float nudgeCost = 0.02F;
constexpr float stretchCost = 0.1F;
/// Most of the singing must lie this near to another octave for the whole to count as sung there.
constexpr Semitones octaveReach = 2.5F;

/// Being a little out of tune costs nothing, so that it is not explained away as being late.
float mismatchCost(Semitones distance) { return strayFrameCost * std::clamp(std::abs(distance) - 0.4F, 0.0F, 1.0F); }

/// Of each sung frame from its target.
std::vector<Semitones> distancesAtLag(const std::vector<TargetNote>& targets, const SungLine& line, int lag) {
    std::vector<Semitones> distances;
    for (const TargetNote& target : targets) {
        for (int frame = framesIn(target.start), end = framesIn(target.end); frame < end; ++frame) {
            const int index = firstTargetFrame + lag + frame;
            if (line.sung(index)) distances.push_back(line.centre[index] - target.pitchAt(frameTime(frame)));
        }
    }
    return distances;
}

/// Goes by the shape of the tune, whatever its key.
int bestLag(const std::vector<TargetNote>& targets, const SungLine& line) {
    std::pair best{std::numeric_limits<float>::infinity(), 0};
    for (int lag = -furthestLag; lag <= furthestLag; lag += 2) {
        const std::vector<Semitones> distances = distancesAtLag(targets, line, lag);
        const Semitones key = medianOf(distances);
        float cost = lagCost * static_cast<float>(std::abs(lag));
        for (const Semitones distance : distances) cost += mismatchCost(distance - key) - 1;
        best = std::min(best, {cost, lag});
    }
    return best.second;
}

int octavesOf(const std::vector<Semitones>& distances) {
    const auto octaves = static_cast<int>(std::lround(medianOf(distances) / 12));
    const auto near = std::count_if(distances.begin(), distances.end(), [octaves](Semitones distance) {
        return std::abs(distance - static_cast<float>(12 * octaves)) < octaveReach;
    });
    return 2 * near > std::ssize(distances) ? octaves : 0;
}

/// A Viterbi search over how far each boundary of a note or a rest is nudged.
class BoundarySearch {
public:
    /// `origin` is the line's frame for the first target's start, and `key` how far above the targets the voice lies.
    BoundarySearch(const SungLine& line, int origin, Semitones key) : line_(line), origin_(origin), key_(key) {
        for (int nudge = 1; nudge < nudgeCount; ++nudge) {
            costs_[nudge] = costs_[nudge - 1] + frameCost(nullptr, nudge - 1 - furthestNudge);
        }
    }

    /// Goes on to frame `end` of the exercise, through a rest if there is no target.
    void advance(const TargetNote* target, int end) {
        const int start = ends_.back();
        const int length = end - start;
        std::vector<float> sums{0};
        for (int frame = start - furthestNudge; frame < end + furthestNudge; ++frame) {
            sums.push_back(sums.back() + frameCost(target, frame));
        }
        // A wrong note must not be squeezed away.
        const int mostShrinking = target ? length / 2 : length;
        const std::array<float, nudgeCount> before = costs_;
        auto& from = cameFrom_.emplace_back();
        for (int to = 0; to < nudgeCount; ++to) {
            std::pair best{std::numeric_limits<float>::infinity(), to};
            for (int nudge = 0; nudge < nudgeCount && nudge - to <= mostShrinking; ++nudge) {
                const float stretch = target ? stretchCost * static_cast<float>(std::abs(to - nudge)) : 0;
                best = std::min(best, {before[nudge] + sums[length + to] - sums[nudge] + stretch, nudge});
            }
            costs_[to] = best.first + nudgeCost * static_cast<float>(std::abs(to - furthestNudge));
            from[to] = static_cast<uint8_t>(best.second);
        }
        ends_.push_back(end);
    }

    /// The line's frames for the start, and for the end of each `advance`.
    std::vector<size_t> boundaries() const {
        std::pair best{std::numeric_limits<float>::infinity(), 0};
        float restAfter = 0;
        for (int nudge = nudgeCount; nudge-- > 0;) {
            restAfter += frameCost(nullptr, ends_.back() + nudge - furthestNudge);
            best = std::min(best, {costs_[nudge] + restAfter, nudge});
        }
        std::vector<size_t> frames(ends_.size());
        int nudge = best.second;
        for (size_t i = ends_.size(); i-- > 0;) {
            frames[i] = origin_ + ends_[i] + nudge - furthestNudge;
            if (i > 0) nudge = cameFrom_[i - 1][nudge];
        }
        return frames;
    }

private:
    float frameCost(const TargetNote* target, int frame) const {
        const int index = origin_ + frame;
        if (line_.masked[index]) return 0;
        if (!target) return line_.sung(index) ? strayFrameCost : 0;
        const Seconds time = static_cast<Seconds>(frame) / framesPerSecond;
        return line_.sung(index) ? mismatchCost(line_.centre[index] - key_ - target->pitchAt(time)) : strayFrameCost;
    }

    const SungLine& line_;
    int origin_;
    Semitones key_;
    std::array<float, nudgeCount> costs_{};
    std::vector<int> ends_{0};
    std::vector<std::array<uint8_t, nudgeCount>> cameFrom_;
};

}  // namespace

Alignment align(const std::vector<TargetNote>& targets, const SungLine& line) {
    const int lag = bestLag(targets, line);
    const std::vector<Semitones> distances = distancesAtLag(targets, line, lag);
    BoundarySearch search(line, firstTargetFrame + lag, medianOf(distances));
    for (const TargetNote& target : targets) {
        search.advance(nullptr, framesIn(target.start));
        search.advance(&target, framesIn(target.end));
    }
    const std::vector<size_t> boundaries = search.boundaries();
    Alignment alignment{static_cast<Seconds>(lag) / framesPerSecond, octavesOf(distances)};
    for (size_t i = 1; i < boundaries.size(); i += 2) alignment.notes.push_back({boundaries[i], boundaries[i + 1]});
    return alignment;
}

}  // namespace cantoscope::practice
