#include "voice/pitch/late_reverb.h"

#include <utility>

#include "voice/frame_spectrum.h"

namespace cantoscope {
namespace {

/// The echo is modelled as this share of the power of five frames ago and, fading, of the frames before.
constexpr int echoDelay = 5;
constexpr float echoShare = 0.06F;
constexpr float echoKept = 0.6F;
constexpr float leastDirectShare = 0.1F;

/// A level that falls by `dryFall` within `fallFrames` shows a dry sound; one that never falls by `roomFall`, a room.
constexpr int fallFrames = 4;
constexpr Decibels roomFall = 14;
constexpr Decibels dryFall = 18;
constexpr Decibels steepestRememberedFall = 30;
constexpr Decibels fallForgotten = 0.004F;
constexpr auto firstFallBin = static_cast<size_t>(400 / frameBinWidth);
constexpr auto lastFallBin = static_cast<size_t>(3500 / frameBinWidth);

}  // namespace

LateReverb::LateReverb(size_t bins)
    : spectra_(echoDelay, std::vector<float>(bins)), levels_(fallFrames, silenceLevel), echo_(bins), direct_(bins) {}

float LateReverb::roominess(std::span<const float> power) noexcept {
    const Decibels level = powerToDecibels(total(power.subspan(firstFallBin, lastFallBin - firstFallBin)));
    const Decibels fall = std::min(std::exchange(levels_[frame_], level) - level, steepestRememberedFall);
    steepestFall_ = std::max(fall, steepestFall_ - fallForgotten);
    return std::clamp((dryFall - steepestFall_) / (dryFall - roomFall), 0.0F, 1.0F);
}

std::span<const float> LateReverb::suppress(std::span<const float> power) noexcept {
    const float share = echoShare * roominess(power);
    std::vector<float>& delayed = spectra_[frame_++];
    for (size_t k = 0; k < direct_.size(); ++k) {
        // The offset keeps the echo of silence from sinking to slow subnormal numbers.
        echo_[k] = echoKept * echo_[k] + (1 - echoKept) * delayed[k] + 1e-25F;
        direct_[k] = std::max(power[k] - share * echo_[k], leastDirectShare * power[k]);
        delayed[k] = power[k];
    }
    return direct_;
}

}  // namespace cantoscope
