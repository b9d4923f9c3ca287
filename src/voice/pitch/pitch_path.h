// Chooses one pitch a frame by Viterbi's algorithm, a fixed number of frames in arrears.
#pragma once

#include <cstdint>

#include "dsp/history.h"
#include "voice/pitch/candidates.h"

namespace cantoscope {

/// In the units of the candidates' scores.
struct PathCosts {
    float voicingChange;
    float perOctave;
    /// No leap costs more than this, so that a true octave leap is followed at once.
    float largestLeap;
};

/// Only the constructor allocates.
class PitchPath {
public:
    PitchPath(const PathCosts& costs, int lookahead);

    /// Takes the next frame and returns the choice for the one `lookahead` before it; unvoiced before frame 0.
    PitchCandidate next(const PitchCandidates& candidates) noexcept;

private:
    struct Step {
        PitchCandidates candidates;
        std::array<float, PitchCandidates::capacity> octaves{};
        std::array<float, PitchCandidates::capacity> total{};
        std::array<uint8_t, PitchCandidates::capacity> cameFrom{};
    };

    PathCosts costs_;
    int lookahead_;
    Recent<Step> steps_;
    int64_t frame_ = 0;
};

}  // namespace cantoscope
