#include "voice/glottis/inverse_filter.h"

#include <numeric>

#include "dsp/vector_math.h"
#include "dsp/windows.h"
#include "voice/glottis/mean_pulse.h"
#include "voice/glottis/zero_frequency_filter.h"

namespace cantoscope {
namespace {

constexpr size_t halvedLength = InverseFilter::windowLength / 2 - HalfRate::reach;
constexpr size_t tractOrder = 14;
constexpr size_t glottisOrder = 4;
constexpr Decibels quietestSource = -90;
/// The first two harmonics shape the pulse. A lower first formant cannot be told from them, and takes them out with it.
constexpr float lowestF1InHarmonics = 2.3F;

/// Undoes the radiation from the lips.
void integrateLeakily(std::span<float> signal) noexcept {
    float sum = 0;
    for (float& sample : signal) sample = sum = 0.99F * sum + sample;
}

}  // namespace

InverseFilter::InverseFilter()
    : sound_(halvedLength),
      filtered_(halvedLength),
      window_(makeWindow(WindowShape::Hann, halvedLength)),
      windowed_(halvedLength) {}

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
    const bool inRange = f0 >= lowestPitch && f0 <= highestPitchForFormants;
    if (!inRange || samples.size() < windowLength) return {};
    samples = samples.subspan((samples.size() - windowLength) / 2, windowLength);
    halfRate_.convert(samples, sound_);
    const float offset = std::accumulate(sound_.begin(), sound_.end(), 0.0F) / halvedLength;
    for (float& sample : sound_) sample -= offset;
    const float power = meanPower(sound_);
    if (!std::isfinite(power) || powerToDecibels(power) < quietestSource) return {};

    const Predictor tract = separateTract();
    const auto flowSlope = std::span(filtered_).subspan(tractOrder);
    tract.residual(sound_, flowSlope);
    const std::optional<GlottalPulse> pulse = meanPulse(flowSlope, sourceRate / f0);
    if (!pulse) return {};

    VoiceSource source{.formants = formantsOf(tract, sourceRate), .uncheckedParameters = measurePulse(*pulse, f0)};
    if (!source.formants) return source;
    source.tooHighForVowel = f0 > highestPitchForPulse || source.formants->f1 < lowestF1InHarmonics * f0;
    if (source.uncheckedParameters && !source.tooHighForVowel) {
        source.pulse = pulse;
        source.parameters = source.uncheckedParameters;
    }
    return source;
}

}  // namespace cantoscope
