// The native core on the recording that CANTOSCOPE_SINGING names. tests/bench/native.bench.ts runs it.
#include <benchmark/benchmark.h>

#include <cstdlib>

#include "cli/whole_sound.h"
#include "dsp/resampler.h"
#include "voice/frame_spectrum.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

constexpr int inputRate = 48000;

const std::vector<float>& singing() {
    const char* path = std::getenv("CANTOSCOPE_SINGING");
    static const std::vector<float> samples = resample(readAudio(path ? path : ""), analysisRate, inputRate);
    return samples;
}

void countRealTime(benchmark::State& state) {
    const double seconds = static_cast<double>(singing().size()) / inputRate;
    state.counters["sound seconds"] = {seconds, benchmark::Counter::kIsIterationInvariantRate};
}

void wholeAnalysis(benchmark::State& state, Pass pass, bool accompanied) {
    countRealTime(state);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(analyzeSamples(singing(), inputRate, {.accompanied = accompanied}, pass));
}

void resampling(benchmark::State& state) {
    countRealTime(state);
    while (state.KeepRunning()) benchmark::DoNotOptimize(resample(singing(), inputRate, analysisRate));
}

void oneSpectrum(benchmark::State& state) {
    Spectrum spectrum = makeFrameSpectrum();
    const auto samples = std::span(singing()).subspan(inputRate, frameWindowLength);
    while (state.KeepRunning()) spectrum.analyze(samples);
}

BENCHMARK_CAPTURE(wholeAnalysis, live, Pass::Live, false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(wholeAnalysis, refined, Pass::Refined, false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(wholeAnalysis, accompanied, Pass::Live, true)->Unit(benchmark::kMillisecond);
BENCHMARK(resampling)->Unit(benchmark::kMillisecond);
BENCHMARK(oneSpectrum)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace cantoscope
