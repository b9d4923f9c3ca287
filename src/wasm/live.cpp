// Entry points of live.wasm, the streaming analysis in the AudioWorklet (web/src/core/live_core.ts).
// Audio thread. Only liveStart allocates.
#include <emscripten.h>

#include <array>
#include <optional>
#include <vector>

#include "dsp/stereo_mixer.h"
#include "take/packet.h"
#include "wasm/analysis_options.h"
#include "wasm/switching_analyzer.h"

using namespace cantoscope;

namespace {

/// More than the Analyzer can hold back until `finish`.
constexpr Seconds heldBack = 0.25;

struct LiveSession {
    LiveSession(int sampleRate, size_t quantum, size_t batchSamples)
        : input{std::vector<float>(quantum), std::vector<float>(quantum)},
          mixer(sampleRate),
          samples(batchSamples),
          packet(static_cast<Seconds>(batchSamples) / sampleRate + heldBack),
          analyzer(sampleRate, receivedOptions(), packet) {}

    std::array<std::vector<float>, 2> input;
    StereoMixer mixer;
    /// The mono input since the last `liveClear`, and what the analyzer made of it.
    std::vector<float> samples;
    size_t sampleCount = 0;
    PacketWriter packet;
    SwitchingAnalyzer analyzer;
};

std::optional<LiveSession> live;

}  // namespace

extern "C" {

/// No more than `batchSamples` may be processed between two calls of `liveClear`.
EMSCRIPTEN_KEEPALIVE void liveStart(int sampleRate, size_t quantum, size_t batchSamples) {
    live.emplace(sampleRate, quantum, batchSamples);
}

EMSCRIPTEN_KEEPALIVE float* liveInput(int channel) { return live->input[channel].data(); }

EMSCRIPTEN_KEEPALIVE void liveProcess(int channels, size_t count) {
    const auto mono = std::span(live->samples).subspan(live->sampleCount, count);
    const auto left = std::span(live->input[0]).first(count);
    if (channels == 2) {
        live->mixer.mix(left, std::span(live->input[1]).first(count), mono);
    } else {
        std::copy(left.begin(), left.end(), mono.begin());
    }
    live->sampleCount += count;
    live->analyzer.process(mono);
}

EMSCRIPTEN_KEEPALIVE void liveFinish() { live->analyzer.finish(); }
EMSCRIPTEN_KEEPALIVE void liveSetAccompanied(bool accompanied) { live->analyzer.setAccompanied(accompanied); }

EMSCRIPTEN_KEEPALIVE const float* liveSamples() { return live->samples.data(); }
EMSCRIPTEN_KEEPALIVE size_t liveSampleCount() { return live->sampleCount; }
EMSCRIPTEN_KEEPALIVE bool liveHoldsFrame() { return live->packet.holdsFrame(); }
EMSCRIPTEN_KEEPALIVE const uint8_t* livePacket() { return live->packet.bytes().data(); }
EMSCRIPTEN_KEEPALIVE size_t livePacketBytes() { return live->packet.bytes().size(); }
EMSCRIPTEN_KEEPALIVE size_t livePacketCapacity() { return live->packet.capacity(); }

EMSCRIPTEN_KEEPALIVE void liveClear() {
    live->sampleCount = 0;
    live->packet.clear();
}
}
