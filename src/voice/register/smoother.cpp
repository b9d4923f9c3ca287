#include "voice/register/smoother.h"

#include <algorithm>
#include <cmath>

namespace cantoscope {
namespace {

constexpr float slowRegisterFrames = 20;
constexpr float fastRegisterFrames = 3;
/// No single frame may say more than this, so that a long sure stretch cannot outvote what follows it.
constexpr float strongestLogOdds = 3;
/// A gap between the two averages that is a change of register, not a ripple.
constexpr float flipLogOdds = 1.5F;
constexpr float keptOverSkip = 0.8F;

}  // namespace

void RegisterSmoother::Average::add(float next, float mostFrames) noexcept {
    frames = std::min(frames + 1, mostFrames);
    value += (next - value) / frames;
}

float RegisterSmoother::next(float logOdds) noexcept {
    const float evidence = std::isnan(logOdds) ? 0 : std::clamp(logOdds, -strongestLogOdds, strongestLogOdds);
    fast_.add(evidence, fastRegisterFrames);
    slow_.add(evidence, slowRegisterFrames);
    if (std::abs(fast_.value - slow_.value) > flipLogOdds) slow_ = fast_;
    // One frame alone is weaker evidence than several.
    return slow_.value * std::min(1.0F, slow_.frames / fastRegisterFrames);
}

void RegisterSmoother::skip() noexcept {
    for (Average* average : {&slow_, &fast_})
        average->frames = average->frames < 0.01F ? 0 : average->frames * keptOverSkip;
}

}  // namespace cantoscope
