#include "cli/evaluation/timbre_instances.h"

#include "voice/glottis/inverse_filter.h"
#include "voice/timbre/voice_sketch.h"

namespace cantoscope {
namespace {

constexpr size_t paperSegmentsPerTake = 3;
/// Eight windows of 1024 samples that overlap by about a half cover 200 ms.
constexpr size_t paperSegmentFrames = 16;
constexpr size_t paperWindowStep = 2;

}  // namespace

std::vector<TimbreInstance> timbreInstances(std::span<const float> samples, std::span<const Frame> frames) {
    const std::vector<size_t> starts = steadyStretches(frames, paperSegmentFrames);
    const size_t segments = std::min(starts.size(), paperSegmentsPerTake);
    const SampleReader read = readerOf(samples);
    TimbreAnalyzer analyzer;
    InverseFilter inverseFilter;
    std::vector<float> window(TimbreAnalyzer::windowLength);
    std::vector<TimbreInstance> instances;
    for (size_t segment = 0; segment < segments; ++segment) {
        const size_t start = starts[(2 * segment + 1) * starts.size() / (2 * segments)];
        for (size_t frame = start; frame < start + paperSegmentFrames; frame += paperWindowStep) {
            read(static_cast<int64_t>(frame) * hopSamples - static_cast<int64_t>(window.size() / 2), window);
            const Timbre& timbre = analyzer.analyze(window, frames[frame].f0);
            TimbreInstance& instance = instances.emplace_back();
            for (size_t i = 1; i <= paperDelayCount; ++i) {
                instance.delays.push_back(i < timbre.harmonics.size() ? timbre.harmonics[i].delay : 0);
            }
            instance.mfcc.assign(timbre.mfcc.begin(), timbre.mfcc.begin() + paperMfccCount);
            if (const auto pulse = inverseFilter.analyze(window, frames[frame].f0).uncheckedParameters) {
                instance.glottal.assign(pulse->values.begin(), pulse->values.end());
            }
        }
    }
    return instances;
}

}  // namespace cantoscope
