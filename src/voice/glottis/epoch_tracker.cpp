#include "voice/glottis/epoch_tracker.h"

namespace cantoscope {
namespace {

constexpr ZffDesign trackingDesign{.resonators = 3, .trendRemovals = 5, .windowInPeriods = 1.3F};
/// How long the last pitch guides the filter after the pitch tracker has lost the voice.
constexpr int framesPitchIsHeld = 100;
constexpr int64_t furthestAudioAhead = analysisRate * 55 / 100;
/// Crossings closer than this many periods to the last are the same one, or a strong second harmonic's.
constexpr float shortestCycleInPeriods = 0.62F;
/// The evidence that overturns the polarity. A change moves every later mark, so it waits for a pause if it can.
constexpr float overturnsInPause = 0.1F;
constexpr float overturnsInPhrase = 0.5F;

/// A frame's hop at the highest pitch holds 16 cycles, and `finish` marks `delayFrames` at once.
constexpr size_t mostEpochsAtOnce = 40 * EpochTracker::delayFrames + CycleGate::mostHeld;

}  // namespace

EpochTracker::EpochTracker()
    : sound_(sourceRate),
      pitches_(framesPitchIsHeld + delayFrames + 2),
      filter_(trackingDesign, sourceHop + longestSourcePeriod) {
    certain_.reserve(mostEpochsAtOnce);
}

void EpochTracker::takeAudio(const SampleHistory& audio, int64_t end) noexcept {
    std::array<float, sourceHop> halved{};
    constexpr auto reach = static_cast<int64_t>(HalfRate::reach);
    while (2 * (sound_.end() + sourceHop) + reach <= end) {
        halfRate_.convert(audio.stretch(2 * sound_.end() - reach, HalfRate::inputFor(sourceHop)), halved);
        sound_.append(halved);
        if (sound_.end() % PolarityDetector::step != 0) continue;
        constexpr auto length = static_cast<int64_t>(PolarityDetector::windowLength);
        polarityDetector_.hear(sound_.stretch(sound_.end() - length, length));
    }
}

/// The pitch of the nearest voiced frame; 0 if none is near.
Hertz EpochTracker::guidingPitch(int64_t frame) const noexcept {
    for (int distance = 0; distance <= framesPitchIsHeld; ++distance) {
        if (frame + distance < frames_ && pitches_[frame + distance] > 0) return pitches_[frame + distance];
        if (pitches_[frame - distance] > 0) return pitches_[frame - distance];
    }
    return 0;
}

void EpochTracker::settlePolarity(int64_t frame) noexcept {
    const float uprightness = polarityDetector_.uprightness();
    const bool inPause = pitches_[frame] <= 0;
    if (!heardVoice_ || uprightness * polarity_ < -(inPause ? overturnsInPause : overturnsInPhrase)) {
        polarity_ = uprightness < 0 ? -1 : 1;
    }
    heardVoice_ = heardVoice_ || !inPause;
}

void EpochTracker::markFrame(int64_t frame) noexcept {
    const Hertz pitch = frame < 0 ? 0 : guidingPitch(frame);
    if (pitch <= 0) return;
    settlePolarity(frame);
    const float period = sourcePeriodOf(pitch);
    const bool voiced = pitches_[frame] > 0;
    dips_.prepare(sound_, frame * sourceHop, period, polarity_);

    // The filter changes from frame to frame and moves a crossing a little, so the stretches overlap.
    const int64_t overlap = std::lround(period / 4);
    const int64_t first = frame * sourceHop - sourceHop / 2 - overlap;
    const auto reach = static_cast<int64_t>(filter_.reach(period));
    const auto stretch = sound_.stretch(first - reach, overlap + sourceHop + 2 * reach);
    for (const ZeroCrossing& found : filter_.crossings(stretch, period, polarity_)) {
        const double crossing = static_cast<double>(first) + found.position;
        if (crossing - last_.crossing < shortestCycleInPeriods * period) continue;
        const double closure = dips_.closureNear(sound_, crossing, voiced);
        if (closure < 0 || closure <= last_.closure) continue;
        last_ = {crossing, closure, period, found.strength, voiced};
        gate_.offer(last_, sound_, certain_);
    }
}

std::span<const Epoch> EpochTracker::next(const SampleHistory& audio, int64_t centre, const Frame& frame) noexcept {
    certain_.clear();
    takeAudio(audio, std::min(audio.end(), centre + furthestAudioAhead));
    pitches_[frames_++] = frame.f0;
    markFrame(frames_ - 1 - delayFrames);
    return certain_;
}

std::span<const Epoch> EpochTracker::finish() noexcept {
    certain_.clear();
    const std::array<float, sourceHop> silence{};
    for (int64_t frame = frames_ - delayFrames; frame < frames_; ++frame) {
        sound_.append(silence);
        markFrame(frame);
    }
    return certain_;
}

}  // namespace cantoscope
