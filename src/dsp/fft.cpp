#include "dsp/fft.h"

#include <kiss_fftr.h>

namespace cantoscope {
namespace {

std::vector<char> makePlan(size_t size, bool inverse) {
    size_t bytes = 0;
    kiss_fftr_alloc(static_cast<int>(size), inverse, nullptr, &bytes);
    std::vector<char> plan(bytes);
    kiss_fftr_alloc(static_cast<int>(size), inverse, plan.data(), &bytes);
    return plan;
}

}  // namespace

RealFft::RealFft(size_t size) : size_(size), forwardPlan_(makePlan(size, false)), inversePlan_(makePlan(size, true)) {}

void RealFft::forward(std::span<const float> samples, std::span<Complex> spectrum) noexcept {
    kiss_fftr(reinterpret_cast<kiss_fftr_cfg>(forwardPlan_.data()), samples.data(),
              reinterpret_cast<kiss_fft_cpx*>(spectrum.data()));
}

void RealFft::inverse(std::span<const Complex> spectrum, std::span<float> samples) noexcept {
    kiss_fftri(reinterpret_cast<kiss_fftr_cfg>(inversePlan_.data()),
               reinterpret_cast<const kiss_fft_cpx*>(spectrum.data()), samples.data());
}

}  // namespace cantoscope
