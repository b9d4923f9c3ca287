// Entry points of offline.wasm that isolate a band or the voice (web/src/core/offline_core.ts). Runs in a worker.
#include "wasm/isolation.h"

#include <emscripten.h>

#include <array>
#include <optional>

#include "dsp/resampler.h"
#include "voice/frame.h"
#include "voice/isolation/band_pass.h"
#include "voice/isolation/voice_separation.h"

using namespace cantoscope;

namespace {

std::optional<Resampler> resampler;
std::vector<float> input;
/// At `analysisRate`.
std::vector<float> mixture;
size_t mixtureLength = 0;
std::optional<FrequencyBand> band;
std::optional<VoiceSeparation> separation;

void appendToMixture(std::span<const float> samples) {
    std::array<float, 1024> room{};
    while (!samples.empty()) {
        const auto resampled = resampler->process(samples, room);
        const auto wanted = resampled.first(std::min(resampled.size(), mixtureLength - mixture.size()));
        mixture.insert(mixture.end(), wanted.begin(), wanted.end());
    }
}

/// One harmonic may be too faint to hear or to follow, so it is raised towards the level of the whole.
void raiseToMixture(std::span<float> samples) {
    constexpr float mostGain = 16;
    const auto peakOf = [](std::span<const float> sound) {
        float peak = 1e-9F;
        for (const float sample : sound) peak = std::max(peak, std::abs(sample));
        return peak;
    };
    const float gain = std::min(0.7F * peakOf(mixture) / peakOf(samples), mostGain);
    for (float& sample : samples) sample *= gain;
}

}  // namespace

Result<std::vector<float>> cantoscope::takeIsolatedSound() {
    auto sound = band ? isolateBand(mixture, *band) : Result<std::vector<float>>(separation->takeVoice());
    if (band && sound) raiseToMixture(*sound);
    separation.reset();
    mixture = std::vector<float>();
    return sound;
}

extern "C" {

/// Isolates the band from `low` to `high`, or the voice if `high` is 0.
EMSCRIPTEN_KEEPALIVE void isolationOpen(int sampleRate, double length, Hertz low, Hertz high) {
    resampler.emplace(sampleRate, analysisRate);
    mixtureLength = static_cast<size_t>(length * analysisRate / sampleRate);
    mixture.reserve(mixtureLength);
    if (high > 0) band = FrequencyBand{low, high};
}

EMSCRIPTEN_KEEPALIVE float* isolationInput(size_t length) {
    input.resize(length);
    return input.data();
}

EMSCRIPTEN_KEEPALIVE void isolationAppend() { appendToMixture(input); }

/// Call after the last input, and again for as long as it returns true.
EMSCRIPTEN_KEEPALIVE bool isolationStep() {
    // The resampler holds back its last samples until more follow.
    while (mixture.size() < mixtureLength) appendToMixture(std::array<float, 256>{});
    if (band) return false;
    if (!separation) separation.emplace(mixture);
    separation->step();
    return !separation->done();
}

EMSCRIPTEN_KEEPALIVE double isolationProgress() { return separation ? separation->progress() : 0; }
}
