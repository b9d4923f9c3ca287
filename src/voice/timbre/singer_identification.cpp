// The parts of voice_profile.h that compare a take with profiles.
#include "voice/timbre/voice_profile.h"

namespace cantoscope {
namespace {

/// Only the nearer part of a take counts: the rest may be on vowels and pitches that the profile has not heard.
constexpr double comparedShareOfTake = 0.5;
/// A larger profile has something near to any voice. Distances are scaled to those of a profile of this size.
constexpr double referenceSketchCount = 128;
constexpr double profileSizeExponent = 0.05;

/// Set with `cantoscope evaluate singer`, so that a stranger is rarely named.
constexpr float farthestSameSinger = 3.65F;
/// Each further profile is another chance for a stranger to match, so the limit falls as their number doubles.
constexpr float stricterPerDoubling = 0.05F;
/// The runner-up must be this many times as far.
constexpr float leastSingerMargin = 1.05F;

}  // namespace

float voiceDistance(const VoiceProfile& take, const VoiceProfile& profile) {
    // A room blurs every voice's NRDs to nothing, which must not pass for a likeness.
    const std::span known = profile.sketches();
    std::vector<float> doubts(known.size());
    std::transform(known.begin(), known.end(), doubts.begin(), delayDoubt);
    std::vector<std::pair<float, Seconds>> matches;
    for (const VoiceSketch& sung : take.sketches()) {
        float nearest = std::numeric_limits<float>::max();
        for (size_t i = 0; i < known.size(); ++i) {
            nearest = std::min(nearest, squaredDistance(sung, known[i]) + doubts[i]);
        }
        matches.emplace_back(std::sqrt(nearest + delayDoubt(sung)), sung.seconds);
    }
    std::sort(matches.begin(), matches.end());
    const Seconds compared = comparedShareOfTake * take.singing();
    Seconds left = compared;
    double sum = 0;
    for (const auto& [distance, seconds] : matches) {
        sum += distance * std::min(seconds, left);
        left = std::max(left - seconds, 0.0);
    }
    const double size = static_cast<double>(known.size()) / referenceSketchCount;
    return static_cast<float>(sum / compared * std::pow(size, profileSizeExponent));
}

std::optional<size_t> identifySinger(const VoiceProfile& take, std::span<const VoiceProfile> profiles) {
    std::vector<float> distances;
    for (const VoiceProfile& profile : profiles) distances.push_back(voiceDistance(take, profile));
    return chooseSinger(distances);
}

std::optional<size_t> chooseSinger(std::span<const float> distances) {
    if (distances.empty()) return std::nullopt;
    const auto best = static_cast<size_t>(std::min_element(distances.begin(), distances.end()) - distances.begin());
    const float limit = farthestSameSinger - stricterPerDoubling * std::log2(static_cast<float>(distances.size()));
    if (distances[best] > limit) return std::nullopt;
    for (size_t i = 0; i < distances.size(); ++i) {
        if (i != best && distances[i] <= distances[best] * leastSingerMargin) return std::nullopt;
    }
    return best;
}

}  // namespace cantoscope
