#include "voice/accompaniment_detector.h"

#include "voice/frame_spectrum.h"

namespace cantoscope {
namespace {

/// A tone stands 8 dB above the valleys on both sides, which lie within this many bins.
constexpr float toneProminence = 6;
constexpr size_t valleyReach = 4;
/// It lies within 30 dB of the strongest recent partial, and above -60 dB, which hum and fans seldom reach.
constexpr float toneDepth = 1e-3F;
constexpr float faintestTone = 1e-6F;
/// Factors of power a frame: 2 dB a second, and the 30 dB a second of a hall that rings for two seconds.
constexpr float loudestDecay = 0.995F;
constexpr float echoDecay = 0.933F;
/// Longer than the window, so that a chance peak of noise does not last.
constexpr int toneFrames = 8;
/// One alone may be hum or a whistle.
constexpr int fewestTones = 2;
/// The share of frames with such tones is taken over about three seconds.
constexpr float shareStep = 1.0F / (3 * framesPerSecond);
constexpr float shareToReport = 0.18F;
constexpr float shareToWithdraw = 0.06F;

bool isHarmonicOf(Hertz f0, Hertz frequency) noexcept {
    if (f0 <= 0) return false;
    const Hertz nearest = f0 * std::max(1.0F, std::round(frequency / f0));
    return std::abs(frequency - nearest) < 1.5F * frameBinWidth + 0.01F * frequency;
}

}  // namespace

void AccompanimentDetector::hearSpectrum(std::span<const float> power) noexcept {
    std::copy_n(power.begin(), binCount, spectra_[spectraHeard_++].begin());
}

int AccompanimentDetector::countStrayTones(const Bins& power, Hertz f0) noexcept {
    constexpr size_t firstBin = valleyReach + 1;
    loudest_ = std::max(loudest_ * loudestDecay, largestMagnitude(std::span(power).subspan(firstBin)));
    const float faintest = std::max(toneDepth * loudest_, faintestTone);
    for (float& echo : echo_) echo = echo < faintestTone ? 0 : echo * echoDecay;

    std::array<uint8_t, binCount> ages{};
    int tones = 0;
    for (size_t bin = firstBin; bin + valleyReach < binCount; ++bin) {
        const float peak = power[bin];
        if (peak < faintest || peak <= power[bin - 1] || peak < power[bin + 1]) continue;
        if (isHarmonicOf(f0, static_cast<float>(bin) * frameBinWidth)) {
            for (size_t near = bin - 1; near <= bin + 1; ++near) echo_[near] = std::max(echo_[near], peak);
            continue;
        }
        const float valley = std::max(std::min({power[bin - 4], power[bin - 3], power[bin - 2]}),
                                      std::min({power[bin + 2], power[bin + 3], power[bin + 4]}));
        if (peak < toneProminence * valley || peak < echo_[bin]) continue;
        const int age = std::min(1 + std::max({ages_[bin - 1], ages_[bin], ages_[bin + 1]}), toneFrames);
        ages[bin] = static_cast<uint8_t>(age);
        tones += age == toneFrames ? 1 : 0;
    }
    ages_ = ages;
    return tones;
}

bool AccompanimentDetector::next(const Frame& frame) noexcept {
    const bool sounding = countStrayTones(spectra_[framesHeard_++], frame.f0) >= fewestTones;
    share_ += shareStep * ((sounding ? 1.0F : 0.0F) - share_);
    heard_ = share_ > (heard_ ? shareToWithdraw : shareToReport);
    return heard_;
}

}  // namespace cantoscope
