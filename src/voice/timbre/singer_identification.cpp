// The parts of voice_profile.h that compare a take with profiles.
#include "voice/timbre/voice_profile.h"

namespace cantoscope {
namespace {

constexpr float farthestSameSinger = 2.5F;
/// The runner-up must be this many times as far.
constexpr float leastSingerMargin = 1.08F;

}  // namespace

float voiceDistance(const VoiceProfile& take, const VoiceProfile& profile) {
    double sum = 0;
    for (const VoiceSketch& sung : take.sketches()) {
        float nearest = std::numeric_limits<float>::max();
        for (const VoiceSketch& known : profile.sketches()) nearest = std::min(nearest, squaredDistance(sung, known));
        sum += sung.seconds * std::sqrt(nearest);
    }
    return static_cast<float>(sum / take.singing());
}

std::optional<size_t> identifySinger(const VoiceProfile& take, std::span<const VoiceProfile> profiles) {
    std::vector<float> distances;
    for (const VoiceProfile& profile : profiles) distances.push_back(voiceDistance(take, profile));
    return chooseSinger(distances);
}

std::optional<size_t> chooseSinger(std::span<const float> distances) {
    if (distances.empty()) return std::nullopt;
    const auto best = static_cast<size_t>(std::min_element(distances.begin(), distances.end()) - distances.begin());
    if (distances[best] > farthestSameSinger) return std::nullopt;
    for (size_t i = 0; i < distances.size(); ++i) {
        if (i != best && distances[i] <= distances[best] * leastSingerMargin) return std::nullopt;
    }
    return best;
}

}  // namespace cantoscope
