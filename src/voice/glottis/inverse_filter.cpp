#include "voice/glottis/inverse_filter.h"

#include <numeric>

#include "dsp/vector_math.h"
#include "dsp/windows.h"
#include "voice/frame.h"
#include "voice/glottis/mean_pulse.h"

namespace cantoscope {
namespace {

constexpr Hertz tractRate = analysisRate / 2.0F;
constexpr size_t halvingTaps = 47;
constexpr size_t halvedLength = (InverseFilter::windowLength - halvingTaps) / 2 + 1;
constexpr size_t tractOrder = 14;
constexpr size_t glottisOrder = 4;
constexpr Decibels quietestSource = -90;

/// Undoes the radiation from the lips.
void integrateLeakily(std::span<float> signal) noexcept {
    float sum = 0;
    for (float& sample : signal) sample = sum = 0.99F * sum + sample;
}

}  // namespace

InverseFilter::InverseFilter()
    : lowPass_(makeWindow(WindowShape::Hamming, halvingTaps)),
      sound_(halvedLength),
      filtered_(halvedLength),
      window_(makeWindow(WindowShape::Hann, halvedLength)),
      windowed_(halvedLength) {
    for (size_t i = 0; i < halvingTaps; ++i) {
        const double x = pi * (static_cast<double>(i) - (halvingTaps - 1) / 2.0);
        lowPass_[i] *= static_cast<float>(x == 0 ? 0.5 : std::sin(x / 2) / x);
    }
}

Predictor InverseFilter::fitTo(std::span<const float> signal, size_t order) noexcept {
    for (size_t n = 0; n < halvedLength; ++n) windowed_[n] = signal[n] * window_[n];
    return fitPredictor(windowed_, order);
}

/// Models the source and the tract in turn, each with the other taken out.
Predictor InverseFilter::separateTract() noexcept {
    fitTo(sound_, 1).residual(sound_, filtered_);
    fitTo(filtered_, tractOrder).residual(sound_, filtered_);
    integrateLeakily(filtered_);
    fitTo(filtered_, glottisOrder).residual(sound_, filtered_);
    integrateLeakily(filtered_);
    return fitTo(filtered_, tractOrder);
}

VoiceSource InverseFilter::analyze(std::span<const float> samples, Hertz f0) noexcept {
    const bool inRange = f0 >= lowestPitch && f0 <= std::max(highestPitchForPulse, highestPitchForFormants);
    if (!inRange || samples.size() < windowLength) return {};
    samples = samples.subspan((samples.size() - windowLength) / 2, windowLength);
    for (size_t n = 0; n < halvedLength; ++n) sound_[n] = dot(lowPass_, samples.subspan(2 * n));
    const float offset = std::accumulate(sound_.begin(), sound_.end(), 0.0F) / halvedLength;
    for (float& sample : sound_) sample -= offset;
    const float power = meanPower(sound_);
    if (!std::isfinite(power) || powerToDecibels(power) < quietestSource) return {};

    const Predictor tract = separateTract();
    VoiceSource source;
    if (f0 <= highestPitchForFormants) source.formants = formantsOf(tract, tractRate);
    if (f0 > highestPitchForPulse) return source;
    const auto flowSlope = std::span(filtered_).subspan(tractOrder);
    tract.residual(sound_, flowSlope);
    source.pulse = meanPulse(flowSlope, tractRate / f0);
    if (source.pulse) source.parameters = measurePulse(*source.pulse, f0);
    if (!source.parameters) source.pulse.reset();
    return source;
}

}  // namespace cantoscope
