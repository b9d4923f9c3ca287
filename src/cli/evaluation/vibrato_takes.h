// The recordings of a vibrato manifest, their labels, and their mixes with backing tracks.
#pragma once

#include <optional>

#include "cli/manifest.h"

namespace cantoscope {

inline constexpr int straightLabel = 0;
inline constexpr int vibratoLabel = 1;
/// A note or a segment has vibrato when more than this share of it has.
inline constexpr double leastVibratoShare = 0.3;

struct LabelledSpan {
    Seconds start = 0;
    Seconds end = 0;
    int label = straightLabel;
};

struct VibratoTake {
    Path file;
    /// Singers are numbered in alphabetical order.
    int singer = 0;
    std::vector<LabelledSpan> spans;

    /// Vibrato if enough of the note is labelled so; straight if none is and most is labelled straight; else nothing.
    std::optional<int> labelOfNote(Seconds start, Seconds end) const;
};

/// One for each file with rows labelled "vibrato" or "straight". Throws `UnusableData`.
std::vector<VibratoTake> vibratoTakes(const std::vector<ManifestRow>& rows);

/// Throws `UserError` if one is silent.
std::vector<std::vector<float>> readBackingTracks(const std::vector<ManifestRow>& rows);

/// Adds one of `tracks`, as loud as the voice. `seed` chooses the track and where it starts.
std::vector<float> mixWithBacking(std::span<const float> voice, const std::vector<std::vector<float>>& tracks,
                                  uint32_t seed);

}  // namespace cantoscope
