// KissFFT's SIMD build transforms four signals at once. Those are every fourth sample of ours, and one radix-4 step
// joins their spectra, four bins at a time.
#include "dsp/fft.h"

#include <kiss_fftr.h>

#include "dsp/lanes.h"
#include "dsp/units.h"

namespace cantoscope {

/// Four complex numbers, laid out as `kiss_fft_cpx` is.
struct Quad {
    Lanes real;
    Lanes imaginary;

    Quad operator+(Quad other) const noexcept { return {real + other.real, imaginary + other.imaginary}; }
    Quad operator-(Quad other) const noexcept { return {real - other.real, imaginary - other.imaginary}; }
    Quad operator*(Quad other) const noexcept {
        return {real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real};
    }
    Quad timesI() const noexcept { return {-imaginary, real}; }
    Quad conjugate() const noexcept { return {real, -imaginary}; }
    /// Conjugate, and in the opposite order: four bins as the other half of the spectrum has them.
    Quad mirrored() const noexcept {
        return {__builtin_shufflevector(real, real, 3, 2, 1, 0),
                -__builtin_shufflevector(imaginary, imaginary, 3, 2, 1, 0)};
    }
};

namespace {

Quad loadBins(const Complex* bins) noexcept {
    const Lanes low = loadLanes(reinterpret_cast<const float*>(bins));
    const Lanes high = loadLanes(reinterpret_cast<const float*>(bins + 2));
    return {evenLanes(low, high), oddLanes(low, high)};
}

void storeBins(Complex* bins, Quad quad) noexcept {
    storeLanes(reinterpret_cast<float*>(bins), __builtin_shufflevector(quad.real, quad.imaginary, 0, 4, 1, 5));
    storeLanes(reinterpret_cast<float*>(bins + 2), __builtin_shufflevector(quad.real, quad.imaginary, 2, 6, 3, 7));
}

[[gnu::always_inline]] inline void transpose(Lanes& a, Lanes& b, Lanes& c, Lanes& d) noexcept {
    const Lanes evenAb = evenLanes(a, b);
    const Lanes oddAb = oddLanes(a, b);
    const Lanes evenCd = evenLanes(c, d);
    const Lanes oddCd = oddLanes(c, d);
    a = evenLanes(evenAb, evenCd);
    b = evenLanes(oddAb, oddCd);
    c = oddLanes(evenAb, evenCd);
    d = oddLanes(oddAb, oddCd);
}

[[gnu::always_inline]] inline void transpose(Quad& a, Quad& b, Quad& c, Quad& d) noexcept {
    transpose(a.real, b.real, c.real, d.real);
    transpose(a.imaginary, b.imaginary, c.imaginary, d.imaginary);
}

std::vector<Lanes> makePlan(size_t size, bool inverse) {
    size_t bytes = 0;
    kiss_fftr_alloc(static_cast<int>(size), inverse, nullptr, &bytes);
    std::vector<Lanes> plan(bytes / sizeof(Lanes) + 1);
    kiss_fftr_alloc(static_cast<int>(size), inverse, plan.data(), &bytes);
    return plan;
}

}  // namespace

struct RealFft::Parts {
    explicit Parts(size_t size)
        : length(size / laneCount),
          forwardPlan(makePlan(length, false)),
          inversePlan(makePlan(length, true)),
          samples(length),
          bins(length / 2 + 1),
          turns(bins.size()) {
        for (size_t k = 0; k < turns.size(); ++k) {
            for (size_t lane = 0; lane < laneCount; ++lane) {
                const double angle = -2 * pi * static_cast<double>(lane * k) / static_cast<double>(size);
                turns[k].real[lane] = static_cast<float>(std::cos(angle));
                turns[k].imaginary[lane] = static_cast<float>(std::sin(angle));
            }
        }
    }

    size_t length;
    std::vector<Lanes> forwardPlan;
    std::vector<Lanes> inversePlan;
    std::vector<Lanes> samples;
    std::vector<Quad> bins;
    /// What delays each part's bin by as many samples as its lane's number.
    std::vector<Quad> turns;
};

RealFft::RealFft(size_t size) : size_(size), parts_(std::make_unique<Parts>(size)) {}
RealFft::RealFft(RealFft&&) noexcept = default;
RealFft& RealFft::operator=(RealFft&&) noexcept = default;
RealFft::~RealFft() = default;

void RealFft::forward(std::span<const float> samples, std::span<Complex> spectrum) noexcept {
    std::memcpy(parts_->samples.data(), samples.data(), size_ * sizeof(float));
    Quad* bins = parts_->bins.data();
    kiss_fftr(reinterpret_cast<kiss_fftr_cfg>(parts_->forwardPlan.data()), parts_->samples.data(),
              reinterpret_cast<kiss_fft_cpx*>(bins));
    const Quad* turns = parts_->turns.data();
    const size_t length = parts_->length;
    for (size_t next = 0; next <= length / 2; next += laneCount) {
        // The last four overlap those before them.
        const size_t k = std::min(next, length / 2 - 3);
        Quad a = bins[k] * turns[k];
        Quad b = bins[k + 1] * turns[k + 1];
        Quad c = bins[k + 2] * turns[k + 2];
        Quad d = bins[k + 3] * turns[k + 3];
        transpose(a, b, c, d);
        storeBins(&spectrum[k], (a + c) + (b + d));
        storeBins(&spectrum[length + k], (a - c) - (b - d).timesI());
        storeBins(&spectrum[2 * length - k - 3], ((a + c) - (b + d)).mirrored());
        storeBins(&spectrum[length - k - 3], ((a - c) + (b - d).timesI()).mirrored());
    }
}

void RealFft::inverse(std::span<const Complex> spectrum, std::span<float> samples) noexcept {
    Quad* bins = parts_->bins.data();
    const Quad* turns = parts_->turns.data();
    const size_t length = parts_->length;
    for (size_t next = 0; next <= length / 2; next += laneCount) {
        const size_t k = std::min(next, length / 2 - 3);
        const Quad first = loadBins(&spectrum[k]);
        const Quad second = loadBins(&spectrum[length + k]);
        const Quad third = loadBins(&spectrum[2 * length - k - 3]).mirrored();
        const Quad fourth = loadBins(&spectrum[length - k - 3]).mirrored();
        Quad a = (first + third) + (second + fourth);
        Quad b = (first - third) + (second - fourth).timesI();
        Quad c = (first + third) - (second + fourth);
        Quad d = (first - third) - (second - fourth).timesI();
        transpose(a, b, c, d);
        bins[k] = a * turns[k].conjugate();
        bins[k + 1] = b * turns[k + 1].conjugate();
        bins[k + 2] = c * turns[k + 2].conjugate();
        bins[k + 3] = d * turns[k + 3].conjugate();
    }
    kiss_fftri(reinterpret_cast<kiss_fftr_cfg>(parts_->inversePlan.data()), reinterpret_cast<const kiss_fft_cpx*>(bins),
               parts_->samples.data());
    std::memcpy(samples.data(), parts_->samples.data(), size_ * sizeof(float));
}

}  // namespace cantoscope
