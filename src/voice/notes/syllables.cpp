#include "voice/notes/syllables.h"

namespace cantoscope {
namespace {

constexpr Decibels leastDip = 5;
/// Frames within which the level must be back up, on both sides.
constexpr int dipReach = 12;
/// Frames. No other dip this near may be deeper.
constexpr int dipSpacing = 8;
/// Frames: a cycle of the slowest vibrato.
constexpr int rippleReach = 28;

struct LevelRange {
    Decibels lowest = std::numeric_limits<Decibels>::max();
    Decibels highest = silenceLevel;
};

/// Over the frames from `first` to `last` that exist.
LevelRange levelsOver(std::span<const Frame> phrase, int first, int last) {
    LevelRange range;
    for (int i = std::max(first, 0); i <= std::min(last, static_cast<int>(phrase.size()) - 1); ++i) {
        range = {std::min(range.lowest, phrase[i].level), std::max(range.highest, phrase[i].level)};
    }
    return range;
}

bool isDip(std::span<const Frame> phrase, int at, bool inVibrato) {
    const Decibels level = phrase[at].level;
    if (levelsOver(phrase, at - dipSpacing / 2, at - 1).lowest <= level) return false;
    if (levelsOver(phrase, at + 1, at + dipSpacing / 2).lowest < level) return false;
    const Decibels shoulder =
        std::min(levelsOver(phrase, at - dipReach, at).highest, levelsOver(phrase, at, at + dipReach).highest);
    if (shoulder - level < leastDip) return false;
    if (!inVibrato) return true;
    // Harmonics that sweep over a formant dip in every cycle. A consonant goes deeper than the cycles next to it.
    const Decibels ripple = std::min(levelsOver(phrase, at - rippleReach, at - dipSpacing).lowest,
                                     levelsOver(phrase, at + dipSpacing, at + rippleReach).lowest);
    return ripple - level >= leastDip;
}

}  // namespace

std::vector<FrameRange> findSyllables(std::span<const Frame> phrase, std::span<const Oscillation> oscillations) {
    std::vector<FrameRange> syllables;
    size_t first = 0;
    for (size_t i = dipSpacing; i + dipSpacing < phrase.size(); ++i) {
        const auto now = static_cast<double>(i);
        while (!oscillations.empty() && oscillations[0].back().frame + dipSpacing < now) {
            oscillations = oscillations.subspan(1);
        }
        const bool inVibrato = !oscillations.empty() && oscillations[0].front().frame - dipSpacing <= now;
        if (i < first + dipSpacing || !isDip(phrase, static_cast<int>(i), inVibrato)) continue;
        syllables.push_back({first, i});
        first = i;
    }
    syllables.push_back({first, phrase.size()});
    return syllables;
}

}  // namespace cantoscope
