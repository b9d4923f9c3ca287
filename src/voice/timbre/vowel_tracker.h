// Names the vowel of each frame.
#pragma once

#include <span>

#include "learn/network.h"
#include "voice/timbre/vowel_features.h"

namespace cantoscope {

inline constexpr const char* vowelModelKind = "vowel";
/// Above this, too few harmonics fall among the formants to tell one vowel from another.
inline constexpr Hertz highestPitchForVowel = 900;
/// Between B4 and C5. Above it only i is named: a reading of any other vowel is wrong about half of the time.
inline constexpr Hertz highestPitchForAllVowels = 508;

/// Causal, and follows a change of vowel in under a tenth of a second. Only the constructor allocates.
class VowelTracker {
public:
    /// With the model that ships.
    VowelTracker();
    /// `network` takes `VowelFeatures` and scores the five vowels.
    explicit VowelTracker(Network network) : network_(std::move(network)) {}

    /// Call for every frame in order, with its power spectrum. `Vowel::None` when unvoiced or unsure.
    Vowel next(std::span<const float> power, const Frame& frame) noexcept;
    /// The same, for harmonics that are already measured.
    Vowel next(const HarmonicLevels& harmonics, const Frame& frame) noexcept;

private:
    bool isInVowel(const Frame& frame) noexcept;

    Network network_;
    /// The smoothed probability of each vowel. Their sum grows from 0 to 1 as the vowel goes on.
    std::array<float, vowelCount> belief_{};
    Vowel shown_ = Vowel::None;
    /// Of the last steady frame since the voice began.
    Decibels steadyLevel_ = notJudged;
};

}  // namespace cantoscope
