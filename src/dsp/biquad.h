// Second-order filter sections. Frequencies are in cycles a sample.
#pragma once

#include <span>

namespace cantoscope {

class Biquad {
public:
    static constexpr double butterworthQ = 0.70710678;

    static Biquad highPass(double frequency, double q = butterworthQ) noexcept;
    static Biquad lowPass(double frequency, double q = butterworthQ) noexcept;
    /// Unit gain at `frequency`.
    static Biquad bandPass(double frequency, double q) noexcept;
    static Biquad peak(double frequency, double q, double gainDecibels) noexcept;

    float next(float input) noexcept {
        // The offsets keep the state and the output out of the denormal range, where arithmetic is many times slower.
        const double output = b0_ * input + first_ + 1e-30;
        first_ = b1_ * input - a1_ * output + second_;
        second_ = b2_ * input - a2_ * output;
        return static_cast<float>(output + 1e-9 - 1e-9);
    }

    void filter(std::span<float> samples) noexcept {
        for (float& sample : samples) sample = next(sample);
    }

private:
    Biquad(double b0, double b1, double b2, double a0, double a1, double a2) noexcept
        : b0_(b0 / a0), b1_(b1 / a0), b2_(b2 / a0), a1_(a1 / a0), a2_(a2 / a0) {}

    double b0_, b1_, b2_, a1_, a2_;
    double first_ = 0;
    double second_ = 0;
};

}  // namespace cantoscope
