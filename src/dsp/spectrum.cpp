#include "dsp/spectrum.h"

#include <numeric>

namespace cantoscope {

Spectrum::Spectrum(WindowShape shape, size_t windowLength, size_t fftSize)
    : fft_(fftSize),
      window_(makeWindow(shape, windowLength)),
      padded_(fftSize),
      bins_(fft_.bins()),
      power_(fft_.bins()) {
    const float scale = 2 / std::accumulate(window_.begin(), window_.end(), 0.0F);
    for (float& weight : window_) weight *= scale;
}

void Spectrum::analyze(std::span<const float> samples) noexcept {
    for (size_t i = 0; i < window_.size(); ++i) padded_[i] = samples[i] * window_[i];
    fft_.forward(padded_, bins_);
    for (size_t k = 0; k < bins_.size(); ++k) power_[k] = powerOf(bins_[k]);
}

}  // namespace cantoscope
