// Fourier transforms of real signals, on KissFFT.
#pragma once

#include <complex>
#include <memory>
#include <span>
#include <vector>

namespace cantoscope {

using Complex = std::complex<float>;

/// Bin k is k / size cycles a sample. Neither direction scales, so a round trip multiplies by `size`.
/// Only the constructor allocates.
class RealFft {
public:
    /// `size` is a multiple of 8, at least 24, and has no prime factor above 5; KissFFT would allocate for larger ones.
    explicit RealFft(size_t size);
    RealFft(RealFft&&) noexcept;
    RealFft& operator=(RealFft&&) noexcept;
    ~RealFft();

    size_t size() const noexcept { return size_; }
    size_t bins() const noexcept { return size_ / 2 + 1; }

    void forward(std::span<const float> samples, std::span<Complex> spectrum) noexcept;
    void inverse(std::span<const Complex> spectrum, std::span<float> samples) noexcept;

private:
    struct Parts;
    size_t size_;
    std::unique_ptr<Parts> parts_;
};

/// `std::norm` without the square root that some standard libraries take.
inline float powerOf(Complex bin) noexcept { return bin.real() * bin.real() + bin.imag() * bin.imag(); }

}  // namespace cantoscope
