// The short-time spectrum of one frame.
#pragma once

#include <span>
#include <vector>

#include "dsp/fft.h"
#include "dsp/windows.h"

namespace cantoscope {

/// Windows a frame, pads it with zeros and transforms it. Only the constructor allocates.
class Spectrum {
public:
    Spectrum(WindowShape shape, size_t windowLength, size_t fftSize);

    /// `samples` holds `windowLength()` samples.
    void analyze(std::span<const float> samples) noexcept;

    size_t windowLength() const noexcept { return window_.size(); }
    size_t fftSize() const noexcept { return fft_.size(); }
    /// Bin k is k / fftSize cycles a sample. A sinusoid of amplitude 1 peaks at 1; phases refer to the first sample.
    std::span<const Complex> bins() const noexcept { return bins_; }
    /// The squared magnitudes of `bins()`.
    std::span<const float> power() const noexcept { return power_; }

private:
    RealFft fft_;
    std::vector<float> window_;
    std::vector<float> padded_;
    std::vector<Complex> bins_;
    std::vector<float> power_;
};

}  // namespace cantoscope
