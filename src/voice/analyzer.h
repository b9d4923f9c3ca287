// The streaming analysis that serves the microphone, files in the browser and the CLI alike.
#pragma once

#include <memory>
#include <span>

#include "voice/frame.h"
#include "voice/glottis/epoch.h"
#include "voice/register/register_model.h"

namespace cantoscope {

inline constexpr int lowestInputRate = 8000;
inline constexpr int highestInputRate = 192000;

struct AnalyzerOptions {
    RegisterModel registerModel;
    /// Follow a voice among instruments. Register, vowel and closures are then not judged.
    bool accompanied = false;
};

/// Receives an Analyzer's results, on the thread that feeds it.
class AnalysisListener {
public:
    virtual ~AnalysisListener() = default;
    /// The input at `analysisRate`, in order and without gaps or delay.
    virtual void onAudio(std::span<const float> samples) noexcept = 0;
    /// Every frame in order, from frame 0.
    virtual void onFrame(const Frame& frame) noexcept = 0;
    /// Glottal closures in order, each a little after its frame.
    virtual void onEpochs(std::span<const Epoch> epochs) noexcept = 0;
};

enum class Pass {
    /// Each frame is reported 35 ms after its centre; 53 ms when accompanied.
    Live,
    /// Each frame waits half a second for what follows it, and is more accurate.
    Refined
};

/// Only the constructor allocates. The results do not depend on how the input is cut into blocks.
class Analyzer {
public:
    /// `inputRate` lies between `lowestInputRate` and `highestInputRate`.
    explicit Analyzer(int inputRate, const AnalyzerOptions& options = {}, Pass pass = Pass::Live);
    ~Analyzer();

    /// Audio thread. Mono samples, full scale at 1.
    void process(std::span<const float> samples, AnalysisListener& listener) noexcept;
    /// Audio thread. Reports the frames that were still waiting for later samples. Call once, last.
    void finish(AnalysisListener& listener) noexcept;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace cantoscope
