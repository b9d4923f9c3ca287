// The analysis of a finished recording, which may look ahead.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "voice/analysis.h"
#include "voice/analyzer.h"

namespace cantoscope {

/// Takes a recording in blocks and keeps none of its audio. Allocates, so it is not for the audio thread.
class RecordingAnalyzer {
public:
    /// Receives the input at `analysisRate`, in order.
    using AudioSink = std::function<void(std::span<const float>)>;

    RecordingAnalyzer(int inputRate, const AnalyzerOptions& options, Pass pass, AudioSink onAudio = {});
    ~RecordingAnalyzer();

    /// Spares a long recording the memory that growing by steps would leave unused.
    void expect(Seconds length);
    void process(std::span<const float> samples);
    std::span<const Frame> framesSoFar() const;
    /// Call once, last.
    Analysis finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// For a recording that is in memory as a whole.
Analysis analyzeSamples(std::span<const float> samples, int sampleRate, const AnalyzerOptions& options = {},
                        Pass pass = Pass::Refined);

}  // namespace cantoscope
