// Finds the voice among instruments.
#pragma once

#include "learn/network.h"
#include "voice/pitch/melody/melody_features.h"
#include "voice/pitch/pitch_finder.h"

namespace cantoscope {

inline constexpr const char* melodyModelKind = "melody";

/// A candidate's periodicity is the probability that it is the voice, and its score the logarithm of that.
class MelodyFinder : public PitchFinder {
public:
    MelodyFinder();

    int reach() const noexcept override { return MelodyFeatures::longWindowLength / 2; }
    PathCosts pathCosts() const noexcept override;
    Certainty certainty() const noexcept override { return {.surePeriodicity = 0.9F, .likelyScore = std::log(0.3F)}; }
    PitchCandidates next(const SampleHistory& audio, int64_t centre, std::span<const float> power) noexcept override;

private:
    MelodyFeatures features_;
    Network network_;
};

}  // namespace cantoscope
