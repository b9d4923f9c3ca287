#include "voice/glottis/zero_frequency_filter.h"

namespace cantoscope {

ZeroFrequencyFilter::ZeroFrequencyFilter(const ZffDesign& design, size_t longestStretch)
    : design_(design),
      signal_(longestStretch + 2 * reach(longestSourcePeriod)),
      sums_(signal_.size() + 1),
      crossings_(longestStretch) {}

double ZeroFrequencyFilter::gainAt(float period) const noexcept {
    const double window = 2.0 * static_cast<double>(halfWindow(period)) + 1;
    const double halfStep = std::sin(pi / period);
    const double removal = 1 - std::sin(pi * window / period) / (window * halfStep);
    return std::pow(removal, design_.trendRemovals) / std::pow(2 * halfStep, 2 * design_.resonators - 1);
}

std::span<const ZeroCrossing> ZeroFrequencyFilter::crossings(std::span<const float> sound, float period,
                                                             float polarity) noexcept {
    // Each resonator turns the signal over, so a third would put closures at the falling crossings.
    const double sign = design_.resonators % 2 == 0 ? polarity : -polarity;
    size_t length = sound.size() - 1;
    for (size_t n = 0; n < length; ++n) signal_[n] = sign * (static_cast<double>(sound[n + 1]) - sound[n]);

    const size_t half = halfWindow(period);
    const double perSample = 1 / (2.0 * static_cast<double>(half) + 1);
    for (int stage = 0; stage < design_.trendRemovals; ++stage) {
        double sum = 0;
        if (stage < design_.resonators) {
            double once = 0;
            double twice = 0;
            for (size_t n = 0; n < length; ++n) {
                // Summing `once` before it is updated takes out the sample by which a resonator is early.
                twice += once;
                once += signal_[n];
                signal_[n] = twice;
                sums_[n + 1] = sum += twice;
            }
        } else {
            for (size_t n = 0; n < length; ++n) sums_[n + 1] = sum += signal_[n];
        }
        length -= 2 * half;
        for (size_t n = 0; n < length; ++n) {
            signal_[n] = signal_[n + half] - (sums_[n + 2 * half + 1] - sums_[n]) * perSample;
        }
    }

    // The differencing left signal_[n] half a sample before sample n of the stretch.
    const double scale = period / (2 * pi) / gainAt(period);
    size_t count = 0;
    for (size_t n = 0; n + 1 < length; ++n) {
        if (!(signal_[n] < 0 && signal_[n + 1] >= 0)) continue;
        const double slope = signal_[n + 1] - signal_[n];
        crossings_[count++] = {static_cast<float>(static_cast<double>(n) - 0.5 - signal_[n] / slope),
                               static_cast<float>(slope * scale)};
    }
    return std::span(crossings_).first(count);
}

}  // namespace cantoscope
