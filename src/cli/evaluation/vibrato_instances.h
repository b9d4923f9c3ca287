// Turns a labelled recording into the notes and segments on which vibrato is judged.
#pragma once

#include <array>

#include "cli/evaluation/vibrato_takes.h"
#include "voice/analysis.h"

namespace cantoscope {

/// A shorter note cannot hold two cycles, whatever its take is labelled.
inline constexpr Seconds shortestVibratoInstance = 0.3;

enum class Preprocessing { None, VoiceSeparation, BandPass };
inline constexpr std::array preprocessings{Preprocessing::None, Preprocessing::VoiceSeparation,
                                           Preprocessing::BandPass};

/// A note whose bounds were found in the voice alone; the paper's were cut by hand.
struct VibratoInstance {
    int singer = 0;
    int label = straightLabel;
    struct Heard {
        std::vector<float> features;
        /// By Cantoscope's own detector.
        bool detected = false;
    };
    std::array<Heard, preprocessings.size()> heard;

    const Heard& after(Preprocessing preprocessing) const { return heard[static_cast<size_t>(preprocessing)]; }
};

/// A row of the manifest as `analyze` hears it, with no help from the voice alone.
struct VibratoSegment {
    int singer = 0;
    int label = straightLabel;
    bool detected = false;
    struct Part {
        std::vector<float> features;
        /// Of the segment's voiced frames.
        double share = 0;
    };
    /// The notes that reach into it.
    std::vector<Part> notes;
};

struct VibratoTrials {
    std::vector<VibratoInstance> instances;
    std::vector<VibratoSegment> segments;
};

/// With `tracks`, each take is mixed with one of them and analysed as accompanied.
VibratoTrials vibratoTrials(const std::vector<VibratoTake>& takes, const std::vector<std::vector<float>>& tracks);

}  // namespace cantoscope
