#include "voice/glottis/glottal_parameters.h"

namespace cantoscope {
namespace {

constexpr int cyclePoints = pulsePoints;
constexpr int twentiethOfCycle = cyclePoints / 20;

/// A pulse that repeats, so that a search may run off either end.
struct RepeatedPulse {
    const GlottalPulse& pulse;

    float flow(int point) const noexcept { return pulse[(point + 4 * cyclePoints) % cyclePoints]; }
    /// From this point to the next.
    float slope(int point) const noexcept { return flow(point + 1) - flow(point); }
    float bend(int point) const noexcept {
        return flow(point - twentiethOfCycle) - 2 * flow(point) + flow(point + twentiethOfCycle);
    }

    /// Where the flow first drops below `level`, going from `peak` in steps of `direction`.
    float crossing(int peak, int direction, float level) const noexcept {
        int point = peak;
        while (flow(point + direction) >= level && std::abs(point - peak) < cyclePoints) point += direction;
        const float drop = std::max(flow(point) - flow(point + direction), 1e-6F);
        return static_cast<float>(point) + static_cast<float>(direction) * (flow(point) - level) / drop;
    }
};

template <typename Measure>
int pointWithMost(int first, int last, const Measure& measure) noexcept {
    int best = first;
    for (int point = first; point <= last; ++point) best = measure(point) > measure(best) ? point : best;
    return best;
}

}  // namespace

// The instants are those of TKK Aparat (Airas 2008), which the paper used. Aparat ends the opening and the closing
// where the slope changes sign; here they end where it has all but gone, which a flat closed phase also meets.
std::optional<GlottalParameters> measurePulse(const GlottalPulse& pulse, Hertz f0) noexcept {
    const RepeatedPulse cycle{pulse};
    const int peak = pointWithMost(0, cyclePoints - 1, [&](int point) { return cycle.flow(point); });
    const int fall = pointWithMost(peak, peak + cyclePoints - 1, [&](int point) { return -cycle.slope(point); });
    const int rise = pointWithMost(fall - cyclePoints, peak, [&](int point) { return cycle.slope(point); });
    const float fastestFall = -cycle.slope(fall);
    const float fastestRise = cycle.slope(rise);
    if (!(fastestFall > 0 && fastestRise > 0) || fall - peak > cyclePoints / 2) return std::nullopt;

    int closed = fall + 1;
    while (closed < rise + cyclePoints && -cycle.slope(closed) > 0.1F * fastestFall) ++closed;
    const int earliest = closed - cyclePoints;
    const float lowest = cycle.flow(pointWithMost(earliest, peak, [&](int point) { return -cycle.flow(point); }));
    const float closedLevel = std::max(lowest, std::min(cycle.flow(closed), 0.3F));
    int opens = std::max(earliest, static_cast<int>(cycle.crossing(peak, -1, std::lerp(closedLevel, 1.0F, 0.15F))));
    while (opens > earliest && cycle.slope(opens - 1) > 0.1F * fastestRise) --opens;
    const int opensFully = pointWithMost(opens, std::max(opens, rise), [&](int point) { return cycle.bend(point); });
    if (opensFully >= peak) return std::nullopt;

    const auto share = [](auto points) { return static_cast<float>(points) / cyclePoints; };
    const float closing = share(closed - peak);
    const float naq = share(1 / fastestFall);
    return GlottalParameters{{
        share(closed - opens),
        share(closed - opensFully),
        share(cycle.crossing(peak, 1, 0.5F) - cycle.crossing(peak, -1, 0.5F)),
        share(pi / 2 / fastestRise) + naq,
        closing,
        share(peak - opens) / closing,
        share(peak - opensFully) / closing,
        1000 * naq / f0,
        naq,
    }};
}

}  // namespace cantoscope
