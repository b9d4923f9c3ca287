// Fourier transforms of real signals, on KissFFT.
#pragma once

#include <complex>
#include <span>
#include <vector>

namespace cantoscope {

using Complex = std::complex<float>;

/// Bin k is k / size cycles a sample. Neither direction scales, so a round trip multiplies by `size`.
/// Only the constructor allocates.
class RealFft {
public:
    /// `size` is even and has no prime factor above 5; KissFFT would allocate for larger ones.
    explicit RealFft(size_t size);
    RealFft(const RealFft&) = delete;
    RealFft(RealFft&&) = default;
    RealFft& operator=(RealFft&&) = default;

    size_t size() const noexcept { return size_; }
    size_t bins() const noexcept { return size_ / 2 + 1; }

    void forward(std::span<const float> samples, std::span<Complex> spectrum) noexcept;
    void inverse(std::span<const Complex> spectrum, std::span<float> samples) noexcept;

private:
    size_t size_;
    std::vector<char> forwardPlan_;
    std::vector<char> inversePlan_;
};

/// `std::norm` without the square root that some standard libraries take.
inline float powerOf(Complex bin) noexcept { return bin.real() * bin.real() + bin.imag() * bin.imag(); }

}  // namespace cantoscope
