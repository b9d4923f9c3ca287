#include "voice/pitch/refine.h"

#include "dsp/vector_math.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

/// An error of a fraction of a sample must be small against the lag, so short periods are taken several at a time.
constexpr float shortestRefiningLag = 90;
constexpr float shortestRefiningStretch = 360;
constexpr int mostRefiningSteps = 4;

}  // namespace

Hertz refinePitch(const SampleHistory& audio, int64_t centre, Hertz rough) noexcept {
    const float period = analysisRate / rough;
    const float periods = std::ceil(shortestRefiningLag / period);
    const auto length = static_cast<size_t>(std::round(period * std::max(2.0F, std::round(360.0F / period))));
    int lag = static_cast<int>(std::lround(period * periods));
    const int64_t first = centre - (static_cast<int64_t>(length) + lag) / 2;

    const auto early = audio.stretch(first, length);
    const float earlyEnergy = dot(early, early);
    const auto likeness = [&](int at) {
        const auto late = audio.stretch(first + at, length);
        return dot(early, late) / (std::sqrt(earlyEnergy) * std::sqrt(dot(late, late)) + 1e-20F);
    };

    float before = likeness(lag - 1);
    float here = likeness(lag);
    float after = likeness(lag + 1);
    for (int step = 0; step < mostRefiningSteps; ++step) {
        if (after > here) {
            before = here;
            here = after;
            after = likeness(++lag + 1);
        } else if (before > here) {
            after = here;
            here = before;
            before = likeness(--lag - 1);
        } else {
            return analysisRate * periods / (lag + parabolaVertex(before, here, after).offset);
        }
    }
    return rough;
}

}  // namespace cantoscope
