#include "dsp/biquad.h"

#include "dsp/units.h"

namespace cantoscope {
namespace {

/// The two terms that every bilinear-transform design shares.
struct Warped {
    Warped(double frequency, double q)
        : cosine(std::cos(2 * pi * frequency)), alpha(std::sin(2 * pi * frequency) / (2 * q)) {}
    double cosine;
    double alpha;
};

}  // namespace

Biquad Biquad::highPass(double frequency, double q) noexcept {
    const auto [cosine, alpha] = Warped(frequency, q);
    return {(1 + cosine) / 2, -(1 + cosine), (1 + cosine) / 2, 1 + alpha, -2 * cosine, 1 - alpha};
}

Biquad Biquad::lowPass(double frequency, double q) noexcept {
    const auto [cosine, alpha] = Warped(frequency, q);
    return {(1 - cosine) / 2, 1 - cosine, (1 - cosine) / 2, 1 + alpha, -2 * cosine, 1 - alpha};
}

Biquad Biquad::bandPass(double frequency, double q) noexcept {
    const auto [cosine, alpha] = Warped(frequency, q);
    return {alpha, 0, -alpha, 1 + alpha, -2 * cosine, 1 - alpha};
}

Biquad Biquad::peak(double frequency, double q, double gainDecibels) noexcept {
    const auto [cosine, alpha] = Warped(frequency, q);
    const double gain = std::pow(10.0, gainDecibels / 40);
    return {1 + alpha * gain, -2 * cosine, 1 - alpha * gain, 1 + alpha / gain, -2 * cosine, 1 - alpha / gain};
}

}  // namespace cantoscope
