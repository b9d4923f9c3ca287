#include "voice/register/six_features.h"

#include <numeric>

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

/// The paper's 1 Hz cells are zero padding, which adds nothing to a 30 ms frame.
constexpr size_t sixFftSize = 1024;
constexpr size_t sixBinAt(Hertz frequency) { return static_cast<size_t>(frequency * sixFftSize / analysisRate) + 1; }
constexpr size_t sixFirstBin = sixBinAt(100);
constexpr size_t sixBinCount = sixBinAt(10000) - sixFirstBin;

constexpr float sixPreEmphasis = 0.97F;
constexpr float sixSilenceShare = 1e-4F;
constexpr float sixTransitionThreshold = 0.3F;
/// Before the first true transition the running range is tiny, and every ripple on a held note would count as one.
constexpr float sixTransitionProminence = 1.25F;
/// Levels from this far under the strongest bin up to it map to 0..1.
constexpr Decibels sixLevelRange = 100;
constexpr size_t kurtosisFeature = 3;

}  // namespace

SixFeatureExtractor::SixFeatureExtractor()
    : spectrum_(WindowShape::Hamming, windowLength, sixFftSize),
      fft_(sixFftSize),
      emphasized_(windowLength),
      deviations_(sixFftSize),
      transformed_(fft_.bins()),
      correlation_(sixFftSize) {
    for (size_t k = 0; k < sixBinCount; ++k) {
        octaves_.push_back(std::log2(static_cast<float>(sixFirstBin + k) * analysisRate / sixFftSize / 1000));
    }
}

// Equation 3. Lags inside the window's main lobe belong to the zero delay that the paper excludes.
float SixFeatureExtractor::harmonicity() noexcept {
    fft_.forward(deviations_, transformed_);
    for (Complex& bin : transformed_) bin = powerOf(bin);
    fft_.inverse(transformed_, correlation_);
    return *std::max_element(&correlation_[sixBinAt(lowestPitch)], &correlation_[sixBinCount]) / sixFftSize /
           (sixBinCount - 1);
}

SixFeatureExtractor::Measured SixFeatureExtractor::measure(std::span<const float> samples) noexcept {
    for (size_t i = 0; i < emphasized_.size(); ++i) emphasized_[i] = samples[i + 1] - sixPreEmphasis * samples[i];
    spectrum_.analyze(emphasized_);
    const auto power = spectrum_.power().subspan(sixFirstBin, sixBinCount);
    const auto bandPower = [&](Hertz low, Hertz high) {
        return std::accumulate(&spectrum_.power()[sixBinAt(low)], &spectrum_.power()[sixBinAt(high)], 1e-20F);
    };

    strongestBin_ = std::max(strongestBin_, *std::max_element(power.begin(), power.end()));
    const float energy = bandPower(100, 10000);
    if (strongestBin_ < 1e-14F || energy < sixSilenceShare * strongestBin_) return {};

    const auto deviations = std::span(deviations_).first(sixBinCount);
    for (size_t k = 0; k < sixBinCount; ++k) {
        deviations[k] = std::max(0.0F, 1 + powerToDecibels(power[k] / strongestBin_) / sixLevelRange);
    }
    const float mean = std::accumulate(deviations.begin(), deviations.end(), 0.0F) / sixBinCount;
    float fourthMoment = 0;
    for (float& deviation : deviations) {
        deviation -= mean;
        fourthMoment += deviation * deviation * deviation * deviation / sixBinCount;
    }
    const float variance = meanPower(deviations);
    const float kurtosis = fourthMoment / (variance * variance + 1e-20F);
    lowestKurtosis_ = std::min(lowestKurtosis_, kurtosis);
    highestKurtosis_ = std::max(highestKurtosis_, kurtosis);

    const float centroid = dot(power, octaves_) / energy;
    float spread = 0;
    for (size_t k = 0; k < sixBinCount; ++k) spread += (octaves_[k] - centroid) * (octaves_[k] - centroid) * power[k];

    return {
        {harmonicity(), powerToDecibels(bandPower(2000, 6000) / bandPower(100, 2000)),
         powerToDecibels(bandPower(1000, 6000) / bandPower(100, 1000)), kurtosis, centroid, std::sqrt(spread / energy)},
        false};
}

std::optional<SixFeatures> SixFeatureExtractor::next(const SampleHistory& audio, int64_t centre) noexcept {
    const Measured after = measure(audio.stretch(centre + reach - windowLength - 1, windowLength + 1));
    const Measured frame = current_;
    const float kurtosis = frame.features[kurtosisFeature];
    const bool transition = kurtosis > sixTransitionProminence * std::max(before_.features[kurtosisFeature],
                                                                          after.features[kurtosisFeature]) &&
                            kurtosis > std::lerp(lowestKurtosis_, highestKurtosis_, sixTransitionThreshold);
    before_ = frame;
    current_ = after;
    if (frame.silent || transition) return std::nullopt;
    return frame.features;
}

}  // namespace cantoscope
