#include "wasm/switching_analyzer.h"

namespace cantoscope {
namespace {

AnalyzerOptions inMode(AnalyzerOptions options, bool accompanied) {
    options.accompanied = accompanied;
    return options;
}

}  // namespace

SwitchingAnalyzer::Lane::Lane(SwitchingAnalyzer& parent, AnalyzerOptions options, bool accompanied)
    : owner(parent), analyzer(parent.inputRate_, inMode(std::move(options), accompanied)) {}

void SwitchingAnalyzer::Lane::onAudio(std::span<const float> samples) noexcept {
    if (this == owner.first_) owner.out_.onAudio(samples);
}

void SwitchingAnalyzer::Lane::onFrame(const Frame& frame) noexcept {
    ++nextFrame;
    // Just after a switch, this frame also stands in for the few that the other lane still owed.
    for (; this == owner.chosen_ && owner.framesOut_ < nextFrame; ++owner.framesOut_) owner.out_.onFrame(frame);
}

void SwitchingAnalyzer::Lane::onEpochs(std::span<const Epoch> epochs) noexcept {
    if (this != owner.chosen_) return;
    if (this == owner.first_) return owner.out_.onEpochs(epochs);
    for (Epoch epoch : epochs) {
        epoch.time += start;
        owner.out_.onEpochs({&epoch, 1});
    }
}

SwitchingAnalyzer::SwitchingAnalyzer(int inputRate, const AnalyzerOptions& options, AnalysisListener& out)
    : inputRate_(inputRate),
      out_(out),
      solo_(*this, options, false),
      accompanied_(*this, options, true),
      first_(options.accompanied ? &accompanied_ : &solo_),
      chosen_(first_) {
    first_->running = true;
}

void SwitchingAnalyzer::setAccompanied(bool accompanied) noexcept {
    chosen_ = accompanied ? &accompanied_ : &solo_;
    if (chosen_->running) return;
    chosen_->running = true;
    chosen_->start = static_cast<Seconds>(samples_) / inputRate_;
    chosen_->nextFrame = frameAt(chosen_->start);
}

void SwitchingAnalyzer::process(std::span<const float> samples) noexcept {
    for (Lane* lane : {&solo_, &accompanied_}) {
        if (lane->running) lane->analyzer.process(samples, *lane);
    }
    samples_ += static_cast<int64_t>(samples.size());
}

void SwitchingAnalyzer::finish() noexcept {
    for (Lane* lane : {&solo_, &accompanied_}) {
        if (lane->running) lane->analyzer.finish(*lane);
    }
}

}  // namespace cantoscope
