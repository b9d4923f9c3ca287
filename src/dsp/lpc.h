// Linear prediction: the all-pole model of a stretch of sound. Nothing here allocates.
#pragma once

#include <array>
#include <complex>
#include <span>

namespace cantoscope {

/// The filter 1 + a[1] z^-1 + ... + a[order] z^-order, which leaves what the model cannot predict.
struct Predictor {
    static constexpr size_t highestOrder = 26;
    size_t order = 0;
    std::array<float, highestOrder + 1> a{1};

    /// Writes the residual of the last `output.size()` samples of `input`. Samples before `input` count as zero.
    /// The two must not overlap.
    void residual(std::span<const float> input, std::span<float> output) const noexcept;
    /// The first `order` entries are the model's poles, in no order.
    std::array<std::complex<double>, highestOrder> poles() const noexcept;
};

/// The autocorrelation method. `noiseFloor` is white noise added to the sound, as a share of its power; it keeps the
/// model from following what lies further down. Silence gives the filter that changes nothing.
Predictor fitPredictor(std::span<const float> windowed, size_t order, double noiseFloor = 1e-6) noexcept;

}  // namespace cantoscope
