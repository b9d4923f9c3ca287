// Lets a singer change between solo and accompanied analysis in the middle of a take.
#pragma once

#include "voice/analyzer.h"

namespace cantoscope {

/// An Analyzer for each mode, both made beforehand so that the audio thread need not allocate. Each runs from the
/// moment it is first chosen, so a take that keeps to one mode costs and gives just what its Analyzer does.
class SwitchingAnalyzer {
public:
    /// `out` must outlive this. It gets every sample and one frame for each hop, whatever is switched.
    SwitchingAnalyzer(int inputRate, const AnalyzerOptions& options, AnalysisListener& out);

    void setAccompanied(bool accompanied) noexcept;
    void process(std::span<const float> samples) noexcept;
    void finish() noexcept;

private:
    struct Lane : AnalysisListener {
        Lane(SwitchingAnalyzer& parent, AnalyzerOptions options, bool accompanied);
        void onAudio(std::span<const float> samples) noexcept override;
        void onFrame(const Frame& frame) noexcept override;
        void onEpochs(std::span<const Epoch> epochs) noexcept override;

        SwitchingAnalyzer& owner;
        Analyzer analyzer;
        bool running = false;
        /// Both count from the start of the take.
        Seconds start = 0;
        int64_t nextFrame = 0;
    };

    int inputRate_;
    AnalysisListener& out_;
    Lane solo_;
    Lane accompanied_;
    /// The lane that has run from the start, and so has all the sound.
    Lane* first_;
    Lane* chosen_;
    int64_t samples_ = 0;
    int64_t framesOut_ = 0;
};

}  // namespace cantoscope
