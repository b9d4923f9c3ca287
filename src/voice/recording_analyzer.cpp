#include "voice/recording_analyzer.h"

#include "voice/notes/find_notes.h"

namespace cantoscope {

struct RecordingAnalyzer::State : AnalysisListener {
    State(int rate, const AnalyzerOptions& options, Pass pass, AudioSink sink)
        : inputRate(rate), analyzer(rate, options, pass), audioSink(std::move(sink)) {
        analysis.accompanied = options.accompanied;
    }

    void onAudio(std::span<const float> samples) noexcept override {
        if (audioSink) audioSink(samples);
    }
    void onFrame(const Frame& frame) noexcept override { analysis.frames.push_back(frame); }
    void onEpochs(std::span<const Epoch> epochs) noexcept override {
        analysis.epochs.insert(analysis.epochs.end(), epochs.begin(), epochs.end());
    }

    int inputRate;
    Analyzer analyzer;
    AudioSink audioSink;
    Analysis analysis;
    int64_t inputSamples = 0;
};

RecordingAnalyzer::RecordingAnalyzer(int inputRate, const AnalyzerOptions& options, Pass pass, AudioSink onAudio)
    : state_(std::make_unique<State>(inputRate, options, pass, std::move(onAudio))) {}

RecordingAnalyzer::~RecordingAnalyzer() = default;

void RecordingAnalyzer::expect(Seconds length) {
    constexpr double usualEpochsPerSecond = 300;
    state_->analysis.frames.reserve(static_cast<size_t>((length + 1) * framesPerSecond));
    if (!state_->analysis.accompanied)
        state_->analysis.epochs.reserve(static_cast<size_t>(length * usualEpochsPerSecond));
}

std::span<const Frame> RecordingAnalyzer::framesSoFar() const { return state_->analysis.frames; }

void RecordingAnalyzer::process(std::span<const float> samples) {
    state_->analyzer.process(samples, *state_);
    state_->inputSamples += static_cast<int64_t>(samples.size());
}

Analysis RecordingAnalyzer::finish() {
    state_->analyzer.finish(*state_);
    state_->analysis.duration = static_cast<Seconds>(state_->inputSamples) / state_->inputRate;
    state_->analysis.notes = findNotes(state_->analysis.frames, state_->analysis.accompanied);
    return std::move(state_->analysis);
}

Analysis analyzeSamples(std::span<const float> samples, int sampleRate, const AnalyzerOptions& options, Pass pass) {
    RecordingAnalyzer analyzer(sampleRate, options, pass);
    analyzer.process(samples);
    return analyzer.finish();
}

}  // namespace cantoscope
