#include "voice/vibrato/note_vibrato.h"

#include "voice/vibrato/cycles.h"

namespace cantoscope {
namespace {

using Chain = std::span<const Turn>;

/// Chains with no more frames than this between them are one vibrato that stumbled.
constexpr double longestStumble = 40;
/// A chain this long is measured without its outer turns, which the start and the end of the vibrato distort.
constexpr size_t fewestTurnsToTrim = 6;

/// The parts of the oscillations that lie in a note and hold a whole cycle.
std::vector<Chain> chainsWithin(std::span<const Oscillation> oscillations, FrameRange frames) {
    const auto before = [](size_t frame) {
        return [frame](const Turn& turn) { return turn.frame < static_cast<double>(frame); };
    };
    std::vector<Chain> chains;
    auto turns = std::partition_point(oscillations.begin(), oscillations.end(),
                                      [&](const Oscillation& other) { return before(frames.first)(other.back()); });
    for (; turns != oscillations.end() && before(frames.end)(turns->front()); ++turns) {
        const auto first = std::partition_point(turns->begin(), turns->end(), before(frames.first));
        const auto end = std::partition_point(first, turns->end(), before(frames.end));
        if (end - first >= 3 && lastsAsVibrato(*turns)) chains.emplace_back(&*first, static_cast<size_t>(end - first));
    }
    return chains;
}

double framesSpanned(std::span<const Chain> chains) {
    return chains.empty() ? 0 : chains.back().back().frame - chains.front().front().frame;
}

std::span<const Chain> longestStretch(std::span<const Chain> chains) {
    std::span<const Chain> longest;
    for (size_t first = 0, end = 1; end <= chains.size(); ++end) {
        if (end < chains.size() && chains[end].front().frame - chains[end - 1].back().frame <= longestStumble) continue;
        const auto stretch = chains.subspan(first, end - first);
        if (framesSpanned(stretch) > framesSpanned(longest)) longest = stretch;
        first = end;
    }
    return longest;
}

CycleStatistics cyclesOf(std::span<const Chain> chains, bool accompanied) {
    CycleStatistics cycles(accompanied);
    for (const Chain turns : chains) {
        cycles.add(turns.size() >= fewestTurnsToTrim ? turns.subspan(1, turns.size() - 2) : turns);
    }
    return cycles;
}

}  // namespace

std::optional<Vibrato> measureVibrato(std::span<const Oscillation> oscillations, FrameRange frames, const Note& note,
                                      bool accompanied) {
    std::vector<Chain> chains = chainsWithin(oscillations, frames);
    std::erase_if(chains, [&](const Chain& turns) { return !cyclesOf({&turns, 1}, accompanied).soundsLikeVibrato(); });
    const auto stretch = longestStretch(chains);
    if (stretch.empty()) return {};

    const CycleStatistics cycles = cyclesOf(stretch, accompanied);
    const double period = framesPerSecond / cycles.rate();

    // A vibrato leaves the centre a quarter of a cycle before its first turn.
    const auto timeOf = [&](double frame) {
        const Seconds intoNote = (frame - static_cast<double>(frames.first)) / framesPerSecond;
        return std::clamp(note.start + intoNote, note.start, note.end);
    };
    const Seconds start = timeOf(stretch.front().front().frame - period / 4);
    return Vibrato{.start = start,
                   .end = timeOf(stretch.back().back().frame + period / 2),
                   .delay = start - note.start,
                   .rate = cycles.rate(),
                   .extent = cycles.extent(),
                   .regularity = cycles.regularity()};
}

}  // namespace cantoscope
