#include "voice/isolation/melody.h"

#include <numeric>

#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

constexpr Hertz lowestMelody = 80;
constexpr Hertz highestMelody = 1100;
constexpr size_t melodyStride = combsPerSemitone / 3;
/// In nepers of energy for each step of `melodyStride`.
constexpr float melodyJumpCost = 1;
/// The weakest frames, which together hold this share of the melody's energy, are rests.
constexpr float restEnergyShare = 0.0005F;
/// Frames of pitch, either side, whose combs may sound: about what the window spans.
constexpr size_t trackedReach = 2;
constexpr size_t combSlack = 1;

void allowAround(std::vector<CombGain>& allowed, size_t centre, size_t slack) {
    const size_t last = std::min(centre + slack, combNearest(highestPitch));
    for (size_t comb = centre - std::min(centre, slack); comb <= last; ++comb) {
        const auto same = [&](const CombGain& other) { return other.comb == comb; };
        if (std::none_of(allowed.begin(), allowed.end(), same)) allowed.push_back({comb});
    }
}

/// Viterbi's search, with a cost that grows in proportion to the jump; two sweeps then find every best predecessor.
std::vector<size_t> strongestPath(const std::vector<std::vector<float>>& energies) {
    const size_t states = energies.front().size();
    std::vector<float> scores(states);
    std::vector<std::vector<size_t>> origins(energies.size(), std::vector<size_t>(states));
    for (size_t frame = 0; frame < energies.size(); ++frame) {
        std::vector<size_t>& origin = origins[frame];
        std::iota(origin.begin(), origin.end(), 0);
        const auto offer = [&](size_t from, size_t to) {
            if (scores[from] - melodyJumpCost <= scores[to]) return;
            scores[to] = scores[from] - melodyJumpCost;
            origin[to] = origin[from];
        };
        for (size_t state = 1; state < states; ++state) offer(state - 1, state);
        for (size_t state = states - 1; state > 0; --state) offer(state, state - 1);
        const float floor = 1e-4F * *std::max_element(energies[frame].begin(), energies[frame].end()) + 1e-20F;
        for (size_t state = 0; state < states; ++state) scores[state] += std::log(energies[frame][state] + floor);
    }
    std::vector<size_t> path(energies.size());
    size_t state = std::max_element(scores.begin(), scores.end()) - scores.begin();
    for (size_t frame = path.size(); frame-- > 0;) {
        path[frame] = state;
        state = origins[frame][state];
    }
    return path;
}

}  // namespace

SourceGains anyMelody(size_t frames) {
    std::vector<CombGain> all;
    for (size_t comb = combNearest(lowestMelody); comb <= combNearest(highestMelody); comb += melodyStride) {
        all.push_back({comb, 0.05F});
    }
    return SourceGains(frames, all);
}

SourceGains strongestMelody(SourceFilterModel& model, size_t frames) {
    std::vector<std::vector<float>> energies(frames);
    for (size_t frame = 0; frame < frames; ++frame) energies[frame] = model.combEnergies(frame);
    const std::vector<size_t> path = strongestPath(energies);

    std::vector<std::pair<float, size_t>> weakestFirst(frames);
    float total = 0;
    for (size_t frame = 0; frame < frames; ++frame) {
        weakestFirst[frame] = {energies[frame][path[frame]], frame};
        total += weakestFirst[frame].first;
    }
    std::sort(weakestFirst.begin(), weakestFirst.end());
    SourceGains melody(frames);
    float passed = 0;
    for (const auto& [energy, frame] : weakestFirst) {
        passed += energy;
        if (passed <= restEnergyShare * total) continue;
        allowAround(melody[frame], combNearest(lowestMelody) + path[frame] * melodyStride, combsPerSemitone / 2);
    }
    return melody;
}

SourceGains trackedMelody(std::span<const float> mixture, size_t frames) {
    AnalyzerOptions options;
    options.accompanied = true;
    const std::vector<Frame> contour = analyzeSamples(mixture, analysisRate, options, Pass::Refined).frames;
    SourceGains melody(frames);
    for (size_t frame = 0; frame < frames; ++frame) {
        const size_t centre = frame * separationHop / hopSamples;
        const size_t end = std::min(centre + trackedReach + 1, contour.size());
        for (size_t i = centre - std::min(centre, trackedReach); i < end; ++i) {
            if (contour[i].voiced()) allowAround(melody[frame], combNearest(contour[i].f0), combSlack);
        }
    }
    return melody;
}

}  // namespace cantoscope
