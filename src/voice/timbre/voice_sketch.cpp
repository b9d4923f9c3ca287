#include "voice/timbre/voice_sketch.h"

namespace cantoscope {
namespace {

constexpr size_t framesPerSketch = 12;
constexpr size_t framesBetweenSketchWindows = 2;
constexpr float sketchDelayWeight = 0.6F;

/// Harmonics 2, 4 and 6 turn by half a cycle with polarity. Negative if `a` and `b` agree better with one reversed.
float polarityAgreement(const VoiceSketch& a, const VoiceSketch& b) noexcept {
    float sum = 0;
    for (size_t i = 0; i < VoiceSketch::delayCount; i += 2) {
        sum += a.delays[i].real() * b.delays[i].real() + a.delays[i].imag() * b.delays[i].imag();
    }
    return sum;
}

}  // namespace

SampleReader readerOf(std::span<const float> samples) {
    return [samples](int64_t first, std::span<float> out) {
        for (float& sample : out) {
            sample = first >= 0 && first < static_cast<int64_t>(samples.size()) ? samples[first] : 0;
            ++first;
        }
    };
}

std::vector<size_t> steadyStretches(std::span<const Frame> frames, size_t length) {
    std::vector<size_t> starts;
    size_t run = 0;
    for (size_t i = 0; i < frames.size(); ++i) {
        run = frames[i].steady && frames[i].voiced() ? run + 1 : 0;
        if (run < length) continue;
        starts.push_back(i + 1 - run);
        run = 0;
    }
    return starts;
}

std::vector<VoiceSketch> sketchTake(const SampleReader& read, std::span<const Frame> frames, size_t most) {
    const std::vector<size_t> starts = steadyStretches(frames, framesPerSketch);
    std::vector<VoiceSketch> sketches(std::min(starts.size(), most));
    TimbreAnalyzer analyzer;
    std::vector<float> window(TimbreAnalyzer::windowLength);
    constexpr float share = static_cast<float>(framesBetweenSketchWindows) / framesPerSketch;
    for (size_t n = 0; n < sketches.size(); ++n) {
        VoiceSketch& sketch = sketches[n];
        sketch.seconds = static_cast<float>(frameTime(framesPerSketch * starts.size()) / sketches.size());
        const size_t start = starts[n * starts.size() / sketches.size()];
        for (size_t frame = start; frame < start + framesPerSketch; frame += framesBetweenSketchWindows) {
            read(static_cast<int64_t>(frame) * hopSamples - static_cast<int64_t>(window.size() / 2), window);
            const Timbre& timbre = analyzer.analyze(window, frames[frame].f0);
            sketch.pitch += share * toSemitones(frames[frame].f0);
            for (size_t i = 0; i < mfccCount; ++i) sketch.mfcc[i] += share * timbre.mfcc[i];
            for (size_t i = 1; i <= VoiceSketch::delayCount && i < timbre.harmonics.size(); ++i) {
                if (!timbre.harmonics[0].clear || !timbre.harmonics[i].clear) continue;
                sketch.delays[i - 1] += std::polar(share, static_cast<float>(2 * pi) * timbre.harmonics[i].delay);
            }
        }
    }
    return sketches;
}

float squaredDistance(const VoiceSketch& a, const VoiceSketch& b) noexcept {
    // The lowest coefficients change most with vowel and loudness, so they count least.
    float sum = 0.1F * (a.pitch - b.pitch) * (a.pitch - b.pitch);
    for (size_t i = 0; i < mfccCount; ++i) {
        sum += std::min((i + 1) / 12.0F, 1.0F) * (a.mfcc[i] - b.mfcc[i]) * (a.mfcc[i] - b.mfcc[i]);
    }
    const float polarity = polarityAgreement(a, b) < 0 ? -1 : 1;
    for (size_t i = 0; i < VoiceSketch::delayCount; ++i) {
        sum += sketchDelayWeight * powerOf(a.delays[i] - (i % 2 == 0 ? polarity : 1) * b.delays[i]);
    }
    return sum;
}

float delayDoubt(const VoiceSketch& sketch) noexcept {
    float sum = 0;
    for (const Complex& delay : sketch.delays) sum += std::max(1 - powerOf(delay), 0.0F);
    return sketchDelayWeight * sum;
}

void condense(std::vector<VoiceSketch>& sketches, size_t most) {
    // Ward's criterion: the spread that a merger would hide. Row i holds its costs with the sketches before it.
    std::vector<std::vector<float>> costs(sketches.size());
    const auto price = [&](size_t one) {
        costs[one].resize(one);
        for (size_t other = 0; other < sketches.size(); ++other) {
            const size_t later = std::max(one, other);
            if (one == other || costs[later].empty()) continue;
            const VoiceSketch& a = sketches[one];
            const VoiceSketch& b = sketches[other];
            costs[later][std::min(one, other)] = squaredDistance(a, b) / (1 / a.seconds + 1 / b.seconds);
        }
    };
    for (size_t i = 0; i < sketches.size(); ++i) price(i);
    while (sketches.size() > std::max<size_t>(most, 1)) {
        size_t kept = 0;
        size_t gone = 1;
        for (size_t i = 2; i < sketches.size(); ++i) {
            const auto cheapest = std::min_element(costs[i].begin(), costs[i].end());
            if (*cheapest >= costs[gone][kept]) continue;
            gone = i;
            kept = static_cast<size_t>(cheapest - costs[i].begin());
        }
        if (sketches[gone].seconds > sketches[kept].seconds) std::swap(sketches[gone], sketches[kept]);
        sketches[kept].seconds += sketches[gone].seconds;
        const auto offset = static_cast<ptrdiff_t>(gone);
        for (size_t i = gone + 1; i < costs.size(); ++i) costs[i].erase(costs[i].begin() + offset);
        costs.erase(costs.begin() + offset);
        sketches.erase(sketches.begin() + offset);
        price(kept);
    }
}

}  // namespace cantoscope
