// Entry points of offline.wasm: decoding, the demo and the refined analysis (web/src/core/offline_core.ts).
// Runs in a worker. One instance serves one recording.
#include <emscripten.h>

#include <optional>
#include <string>
#include <vector>

#include "dsp/stereo_mixer.h"
#include "take/audio_decoder.h"
#include "take/limits.h"
#include "take/packet.h"
#include "voice/recording_analyzer.h"
#include "voice/synth/demo.h"
#include "wasm/analysis_options.h"
#include "wasm/isolation.h"

using namespace cantoscope;

/// Reads from the file that `offlineOpenFile` opens, and returns how many bytes it got.
extern "C" __attribute__((import_name("readFile"))) size_t readFile(double offset, char* out, size_t count);

namespace {

enum class OpenOutcome { Opened, NeedsPlatformDecoder, Failed };

constexpr int demoRate = 48000;
constexpr size_t secondsPerRead = 4;
/// Sent ahead with the sound, for the page to show while it waits.
constexpr size_t earlyFrames = 40 * framesPerSecond;

/// Analyses a recording block by block, and packs each block's sound for the page.
struct OfflineSession {
    OfflineSession(int rate, double length)
        : sampleRate(rate),
          expectedSamples(length),
          mixer(rate),
          analyzer(rate, receivedOptions(), Pass::Refined, [this](std::span<const float> samples) {
              resampled.insert(resampled.end(), samples.begin(), samples.end());
          }) {
        analyzer.expect(std::min(length / rate, longestTake));
    }

    void analyzeBlock() {
        analyzer.process(block);
        doneSamples += static_cast<double>(block.size());
        pack(analyzer.framesSoFar());
    }

    void pack(std::span<const Frame> frames) {
        PacketWriter writer(static_cast<Seconds>(resampled.size()) / analysisRate);
        writer.onAudio(resampled);
        for (; framesSent < std::min(frames.size(), earlyFrames); ++framesSent) writer.onFrame(frames[framesSent]);
        packet.assign(writer.bytes().begin(), writer.bytes().end());
        resampled.clear();
    }

    int sampleRate;
    double expectedSamples;
    double doneSamples = 0;
    size_t framesSent = 0;
    StereoMixer mixer;
    std::vector<float> block;
    std::vector<float> resampled;
    std::vector<uint8_t> packet;
    RecordingAnalyzer analyzer;
};

std::optional<AudioDecoder> decoder;
std::string failure;
/// The demo, or isolated sound.
std::vector<float> made;
std::optional<OfflineSession> offline;

size_t readMade(std::span<float> block) {
    const auto rest = std::span(made).subspan(static_cast<size_t>(offline->doneSamples));
    const size_t count = std::min(block.size(), rest.size());
    std::copy_n(rest.begin(), count, block.begin());
    return count;
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE OpenOutcome offlineOpenFile(double bytes) {
    const FileBytes file{static_cast<uint64_t>(bytes), [](uint64_t offset, std::span<char> out) {
                             return readFile(static_cast<double>(offset), out.data(), out.size());
                         }};
    if (isForPlatformDecoder(file)) return OpenOutcome::NeedsPlatformDecoder;
    auto opened = AudioDecoder::open(file);
    if (!opened) {
        failure = opened.failure().reason;
        return OpenOutcome::Failed;
    }
    decoder.emplace(std::move(*opened));
    offline.emplace(decoder->sampleRate(), static_cast<double>(decoder->expectedSamples()));
    return OpenOutcome::Opened;
}

EMSCRIPTEN_KEEPALIVE const char* offlineFailure() { return failure.c_str(); }

EMSCRIPTEN_KEEPALIVE void offlineOpenDemo() {
    made = synthesizeDemo(demoRate);
    offline.emplace(demoRate, static_cast<double>(made.size()));
}

/// For the result of isolation.cpp. On false, see `offlineFailure`.
EMSCRIPTEN_KEEPALIVE bool offlineOpenIsolated() {
    auto sound = takeIsolatedSound();
    if (!sound) {
        failure = sound.failure().reason;
        return false;
    }
    made = std::move(*sound);
    offline.emplace(analysisRate, static_cast<double>(made.size()));
    return true;
}

/// Analyses the next block of the file, the demo or the isolated sound, and returns its length; 0 at the end.
EMSCRIPTEN_KEEPALIVE size_t offlineRead() {
    auto& block = offline->block;
    block.resize(secondsPerRead * offline->sampleRate);
    block.resize(decoder ? decoder->read(block) : readMade(block));
    offline->analyzeBlock();
    return block.size();
}

/// For sound that comes through `offlineInput`.
EMSCRIPTEN_KEEPALIVE void offlineOpenStream(int sampleRate, double length) { offline.emplace(sampleRate, length); }

/// Room for two channels of this length, one after the other.
EMSCRIPTEN_KEEPALIVE float* offlineInput(size_t length) {
    offline->block.resize(2 * length);
    return offline->block.data();
}

EMSCRIPTEN_KEEPALIVE void offlineProcess(int channels) {
    const std::span input(offline->block);
    const size_t length = input.size() / 2;
    if (channels == 2) offline->mixer.mix(input.first(length), input.last(length), input.first(length));
    offline->block.resize(length);
    offline->analyzeBlock();
}

/// Packs the analysis; `withAudio` puts the last of the sound before it.
EMSCRIPTEN_KEEPALIVE void offlineFinish(bool withAudio) {
    const Analysis analysis = offline->analyzer.finish();
    offline->pack({});
    if (!withAudio) offline->packet.clear();
    offline->packet = packAnalysis(analysis, std::move(offline->packet));
}

EMSCRIPTEN_KEEPALIVE double offlineProgress() {
    return offline->expectedSamples > 0 ? std::min(offline->doneSamples / offline->expectedSamples, 1.0) : 0;
}

EMSCRIPTEN_KEEPALIVE bool offlineWasCutOff() { return decoder && decoder->wasCutOff(); }
EMSCRIPTEN_KEEPALIVE int offlineSampleRate() { return offline->sampleRate; }
EMSCRIPTEN_KEEPALIVE const float* offlineSamples() { return offline->block.data(); }
EMSCRIPTEN_KEEPALIVE size_t offlineSampleCount() { return offline->block.size(); }
EMSCRIPTEN_KEEPALIVE const uint8_t* offlinePacket() { return offline->packet.data(); }
EMSCRIPTEN_KEEPALIVE size_t offlinePacketBytes() { return offline->packet.size(); }
}
