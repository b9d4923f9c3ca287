#include "voice/glottis/zff_epochs.h"

#include "dsp/half_rate.h"
#include "voice/glottis/cycle_gate.h"
#include "voice/glottis/polarity.h"
#include "voice/glottis/zero_frequency_filter.h"

namespace cantoscope {
namespace {

/// The paper writes one trend removal for the classic method, but one leaves the second resonator growing for ever.
constexpr ZffDesign classicDesign{.resonators = 2, .trendRemovals = 2, .windowInPeriods = 1};
constexpr ZffDesign modifiedDesign{.resonators = 3, .trendRemovals = 5, .windowInPeriods = 1};
constexpr int64_t segmentFrames = 40;
constexpr int64_t segmentLength = segmentFrames * sourceHop;
/// More than either filter reaches.
constexpr int64_t segmentMargin = 4 * int64_t{longestSourcePeriod};

/// `length` samples at `sourceRate` from `first` on, with silence outside the recording.
std::vector<float> halvedStretch(std::span<const float> samples, int64_t first, size_t length) {
    std::vector<float> input(HalfRate::inputFor(length));
    for (size_t n = 0; n < input.size(); ++n) {
        const int64_t at = 2 * first + static_cast<int64_t>(n) - static_cast<int64_t>(HalfRate::reach);
        if (at >= 0 && at < std::ssize(samples)) input[n] = samples[at];
    }
    std::vector<float> halved(length);
    HalfRate().convert(input, halved);
    return halved;
}

/// The median over the voiced frames; 0 if there are none.
float averagePeriod(std::span<const Frame> frames) {
    std::vector<Hertz> pitches;
    for (const Frame& frame : frames) {
        if (frame.voiced()) pitches.push_back(frame.f0);
    }
    if (pitches.empty()) return 0;
    const auto middle = pitches.begin() + std::ssize(pitches) / 2;
    std::nth_element(pitches.begin(), middle, pitches.end());
    return sourcePeriodOf(*middle);
}

float polarityOfRecording(std::span<const float> samples) {
    PolarityDetector detector;
    double votes = 0;
    for (int64_t first = 0; 2 * first < std::ssize(samples); first += PolarityDetector::step) {
        detector.hear(halvedStretch(samples, first, PolarityDetector::windowLength));
        votes += detector.uprightness();
    }
    return votes < 0 ? -1 : 1;
}

}  // namespace

std::vector<Epoch> findZffEpochs(std::span<const float> samples, std::span<const Frame> frames, ZffMethod method) {
    const float overallPeriod = averagePeriod(frames);
    if (overallPeriod == 0) return {};
    const float polarity = polarityOfRecording(samples);
    ZeroFrequencyFilter filter(method == ZffMethod::Classic ? classicDesign : modifiedDesign,
                               segmentLength + longestSourcePeriod);
    SampleHistory sound(segmentLength + 2 * segmentMargin);
    sound.append(halvedStretch(samples, 0, segmentMargin));
    CycleGate gate;
    std::vector<Epoch> epochs;
    double latest = -1;

    for (int64_t start = 0; start < std::ssize(frames); start += segmentFrames) {
        sound.append(halvedStretch(samples, sound.end(), segmentLength));
        const auto segment = frames.subspan(start, std::min(segmentFrames, std::ssize(frames) - start));
        const float ownPeriod = method == ZffMethod::Modified ? averagePeriod(segment) : 0;
        const float period = ownPeriod > 0 ? ownPeriod : overallPeriod;

        // Segments overlap a little, so that a change of window loses no crossing at the join and doubles none.
        const int64_t overlap = std::lround(period / 4);
        const int64_t first = start * sourceHop - overlap;
        const double earliest = std::max(0.0, std::min(latest + period / 4, static_cast<double>(first + 2 * overlap)));
        const auto reach = static_cast<int64_t>(filter.reach(period));
        const auto stretch = sound.stretch(first - reach, overlap + segmentLength + 2 * reach);
        for (const ZeroCrossing& found : filter.crossings(stretch, period, polarity)) {
            const double crossing = static_cast<double>(first) + found.position;
            if (crossing < earliest || 2 * crossing >= static_cast<double>(samples.size())) continue;
            const Frame& frame = frames[std::min<size_t>(std::lround(crossing / sourceHop), frames.size() - 1)];
            const float cycle = frame.voiced() ? sourcePeriodOf(frame.f0) : period;
            gate.offer({crossing, crossing, cycle, found.strength, frame.voiced()}, sound, epochs);
            latest = crossing;
        }
    }
    return epochs;
}

}  // namespace cantoscope
