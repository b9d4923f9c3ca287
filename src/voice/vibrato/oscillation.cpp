#include "voice/vibrato/oscillation.h"

namespace cantoscope {
namespace {

constexpr std::ptrdiff_t fewestOscillationTurns = 4;

/// Where the half cycle that starts at turn `index` crosses the centre.
Turn crossingAfter(const Oscillation& turns, size_t index) {
    return {(turns[index].frame + turns[index + 1].frame) / 2, (turns[index].pitch + turns[index + 1].pitch) / 2};
}

/// Levels the contour outwards from `crossing`, that of the second half cycle from an end. The outermost half cycle is
/// often bent by a consonant or the next note. Beyond the `outer` turn the pitch may swing on for a cycle that no turn
/// closes, which is levelled for as long as it stays within the swing. `step` is 1 or -1.
void levelLooseEnd(const Turn& outer, const Turn& inner, const Turn& crossing, int step,
                   std::span<const Semitones> contour, std::vector<Semitones>& centre) {
    const Semitones band = 1.4F * std::abs(inner.pitch - crossing.pitch);
    const double reach = 2.5 * std::abs(outer.frame - inner.frame);
    for (int64_t i = std::llround(crossing.frame); i >= 0 && i < std::ssize(contour); i += step) {
        const double beyond = step * (static_cast<double>(i) - outer.frame);
        if (beyond > reach || (beyond > 0 && std::abs(contour[i] - crossing.pitch) > band)) return;
        centre[i] = crossing.pitch;
    }
}

}  // namespace

std::vector<Oscillation> findOscillations(std::span<const Semitones> contour) {
    std::vector<Oscillation> oscillations;
    std::vector<Turn> turns;
    TurnFinder finder;
    TurnChain chain;
    for (const Semitones pitch : contour) {
        const auto turn = finder.next(pitch);
        if (!turn) continue;
        turns.push_back(*turn);
        const int length = chain.add(*turn);
        if (length == fewestOscillationTurns) oscillations.emplace_back(turns.end() - length, turns.end());
        if (length > fewestOscillationTurns) oscillations.back().push_back(*turn);
    }
    return oscillations;
}

std::vector<Semitones> centreLine(std::span<const Semitones> contour, std::span<const Oscillation> oscillations) {
    std::vector<Semitones> centre(contour.begin(), contour.end());
    for (const Oscillation& turns : oscillations) {
        const size_t last = turns.size() - 1;
        levelLooseEnd(turns[0], turns[1], crossingAfter(turns, 1), -1, contour, centre);
        levelLooseEnd(turns[last], turns[last - 1], crossingAfter(turns, last - 2), 1, contour, centre);
    }
    for (const Oscillation& turns : oscillations) {
        for (size_t k = 1; k + 3 < turns.size(); ++k) {
            const Turn from = crossingAfter(turns, k);
            const Turn to = crossingAfter(turns, k + 1);
            for (auto i = static_cast<size_t>(std::ceil(from.frame)); static_cast<double>(i) < to.frame; ++i) {
                const double share = (static_cast<double>(i) - from.frame) / (to.frame - from.frame);
                centre[i] = std::lerp(from.pitch, to.pitch, static_cast<float>(share));
            }
        }
    }
    return centre;
}

}  // namespace cantoscope
