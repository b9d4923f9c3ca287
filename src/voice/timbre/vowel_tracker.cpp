#include "voice/timbre/vowel_tracker.h"

#include <numeric>

#include "embedded/models.h"

namespace cantoscope {
namespace {

/// The share of the belief that each frame replaces.
constexpr float vowelUptake = 0.2F;
constexpr float beliefToShowVowel = 0.6F;
constexpr float beliefToKeepVowel = 0.5F;
/// As the harmonics thin out the network grows too sure of itself, so more is asked of it, from this pitch up.
constexpr Hertz pitchOfSparseHarmonics = 250;
constexpr float extraBeliefPerHertz = 0.001F;
constexpr float mostExtraBelief = 0.3F;
/// The sum of the beliefs after three frames.
constexpr float leastVowelHeard = 0.45F;
/// Between two steady notes, a frame is still in the vowel if it is this periodic and no weaker than this.
constexpr float leastGlidePeriodicity = 0.7F;
constexpr Decibels deepestGlideDip = 6;

}  // namespace

VowelTracker::VowelTracker()
    : VowelTracker(*Network::load(*parseModelFile(embedded::models::vowel()), VowelFeatures{}.size(), vowelCount)) {}

Vowel VowelTracker::next(std::span<const float> power, const Frame& frame) noexcept {
    return next(frame.voiced() ? measureHarmonicLevels(power, frame.f0) : HarmonicLevels{}, frame);
}

Vowel VowelTracker::next(const HarmonicLevels& harmonics, const Frame& frame) noexcept {
    if (!isInVowel(frame)) {
        // Fades rather than forgets, so that a moment's roughness does not start the vowel afresh.
        for (float& belief : belief_) belief = belief < 1e-3F ? 0 : belief * (1 - vowelUptake);
        return shown_ = Vowel::None;
    }
    std::array<float, vowelCount> probabilities{};
    network_.score(vowelFeatures(harmonics), probabilities);
    softmax(probabilities);
    for (size_t i = 0; i < belief_.size(); ++i) belief_[i] += vowelUptake * (probabilities[i] + 1e-9F - belief_[i]);

    const auto best = static_cast<size_t>(std::max_element(belief_.begin(), belief_.end()) - belief_.begin());
    const auto vowel = static_cast<Vowel>(best);
    if (frame.f0 > highestPitchForAllVowels && vowel != Vowel::I) return shown_ = Vowel::None;
    const float heard = std::accumulate(belief_.begin(), belief_.end(), 0.0F);
    const float extra = std::clamp((frame.f0 - pitchOfSparseHarmonics) * extraBeliefPerHertz, 0.0F, mostExtraBelief);
    const float needed = (vowel == shown_ ? beliefToKeepVowel : beliefToShowVowel) + extra;
    return shown_ = heard >= leastVowelHeard && belief_[best] >= needed * heard ? vowel : Vowel::None;
}

bool VowelTracker::isInVowel(const Frame& frame) noexcept {
    if (!frame.voiced() || frame.f0 > highestPitchForVowel) {
        steadyLevel_ = notJudged;
        return false;
    }
    if (frame.steady) steadyLevel_ = frame.level;
    return frame.steady || (isJudged(steadyLevel_) && frame.periodicity >= leastGlidePeriodicity &&
                            frame.level > steadyLevel_ - deepestGlideDip);
}

}  // namespace cantoscope
