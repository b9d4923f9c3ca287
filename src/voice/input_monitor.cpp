#include "voice/input_monitor.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr float fullScale = 0.985F;
/// A clean peak touches full scale for an instant; a clipped one stays there.
constexpr int clippedRunLength = 3;
constexpr int clippingShownFor = 2 * framesPerSecond;
constexpr Decibels deadInputLevel = -90;
constexpr Decibels quietVoiceLevel = -50;
constexpr int patience = 3 * framesPerSecond;

/// Bluetooth headsets send at 8 or 16 kHz. The bands lie below 4 kHz, between 4 and 8 kHz, and above 8 kHz.
constexpr std::array<std::array<Hertz, 2>, 3> monitoredBands{{{2400, 3400}, {5000, 7000}, {9000, 11000}}};
constexpr int highestHeadsetRate = 16000;
/// No voice or room falls this steeply from one band to the next; only a filter does.
constexpr Decibels filterCliff = 42;
constexpr double bandMemory = 0.998;

}  // namespace

void InputMonitor::hearInput(std::span<const float> samples) noexcept {
    if (fullScaleRun_ == 0 && largestMagnitude(samples) < fullScale) return;
    for (const float sample : samples) {
        fullScaleRun_ = std::abs(sample) >= fullScale ? std::min(fullScaleRun_ + 1, clippedRunLength + 1) : 0;
        clippedRuns_ += fullScaleRun_ == clippedRunLength ? 1 : 0;
    }
}

void InputMonitor::hearSpectrum(const Spectrum& spectrum) noexcept {
    accompaniment_.hearSpectrum(spectrum.power());
    const float binsPerHertz = static_cast<float>(spectrum.fftSize()) / analysisRate;
    for (size_t band = 0; band < monitoredBands.size(); ++band) {
        const auto [low, high] = monitoredBands[band];
        const auto bins = spectrum.power().subspan(static_cast<size_t>(low * binsPerHertz),
                                                   static_cast<size_t>((high - low) * binsPerHertz));
        bandPower_[band] = bandPower_[band] * bandMemory + (total(bins) + 1e-20F) / bins.size();
    }
}

bool InputMonitor::isNarrowBand() const noexcept {
    if (inputRate_ <= highestHeadsetRate) return true;
    const double cliff = std::pow(10.0, filterCliff / 10);
    return voicedFrames_ >= framesPerSecond &&
           (bandPower_[0] > cliff * bandPower_[1] || bandPower_[1] > cliff * bandPower_[2]);
}

InputProblem InputMonitor::next(const Frame& frame) noexcept {
    const bool accompanied = accompaniment_.next(frame);
    clippingFramesLeft_ = clippedRuns_ > 0 ? clippingShownFor : std::max(0, clippingFramesLeft_ - 1);
    clippedRuns_ = 0;
    framesWithoutSound_ = frame.level < deadInputLevel ? std::min(framesWithoutSound_ + 1, patience) : 0;
    if (frame.voiced()) {
        heardVoice_ = true;
        voicedFrames_ = std::min(voicedFrames_ + 1, framesPerSecond);
        quietVoiceFrames_ = frame.level < quietVoiceLevel ? std::min(quietVoiceFrames_ + 1, patience) : 0;
    } else if (!heardVoice_) {
        framesWithoutVoice_ = frame.level < quietVoiceLevel ? std::min(framesWithoutVoice_ + 1, 2 * patience) : 0;
    }

    if (clippingFramesLeft_ > 0) return InputProblem::Clipping;
    if (framesWithoutSound_ == patience) return InputProblem::Silent;
    if (quietVoiceFrames_ >= patience / 2 || (!heardVoice_ && framesWithoutVoice_ == 2 * patience)) {
        return InputProblem::TooQuiet;
    }
    if (accompanied) return InputProblem::Accompaniment;
    return isNarrowBand() ? InputProblem::NarrowBand : InputProblem::None;
}

}  // namespace cantoscope
