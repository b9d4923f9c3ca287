#include "dsp/stereo_mixer.h"

#include "dsp/units.h"

namespace cantoscope {
namespace {

constexpr Seconds mixerMemory = 1;
constexpr Seconds polarityTurn = 0.005;
/// A weaker correlation, of either sign, leaves the polarity as it is.
constexpr double decisiveCorrelation = 0.5;
/// Keeps silence from dividing by zero, and the averages from sinking to slow subnormal numbers.
constexpr double mixerPowerFloor = 1e-20;

}  // namespace

StereoMixer::StereoMixer(int sampleRate) noexcept
    : averaging_(1 / (mixerMemory * sampleRate)), turning_(1 / (polarityTurn * sampleRate)) {}

void StereoMixer::mix(std::span<const float> left, std::span<const float> right, std::span<float> mono) noexcept {
    for (size_t i = 0; i < mono.size(); ++i) {
        // One sample that is not a number would spoil the averages for good.
        const double a = std::isfinite(left[i]) ? left[i] : 0;
        const double b = std::isfinite(right[i]) ? right[i] : 0;
        leftPower_ += averaging_ * (a * a + mixerPowerFloor - leftPower_);
        rightPower_ += averaging_ * (b * b + mixerPowerFloor - rightPower_);
        crossPower_ += averaging_ * (a * b + mixerPowerFloor - crossPower_);
        if (crossPower_ * crossPower_ > decisiveCorrelation * decisiveCorrelation * leftPower_ * rightPower_) {
            wantedPolarity_ = std::copysign(1.0, crossPower_);
        }
        polarity_ += turning_ * (wantedPolarity_ - polarity_);
        const double leftShare = leftPower_ / (leftPower_ + rightPower_);
        mono[i] = static_cast<float>(leftShare * a + (1 - leftShare) * polarity_ * b);
    }
}

}  // namespace cantoscope
