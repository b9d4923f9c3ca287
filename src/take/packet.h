// Carries analysis results from the worklet or the worker to the page, as bytes that TypeScript never looks into.
// Both ends come from one build, so the layout is not a file format and must never be stored.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "take/take.h"
#include "voice/analyzer.h"

namespace cantoscope {

/// Collects what an Analyzer reports. Audio thread; only the constructor allocates.
class PacketWriter : public AnalysisListener {
public:
    /// Holds the results of `capacity` seconds of input; call `clear` sooner than that.
    explicit PacketWriter(Seconds capacity);

    void onAudio(std::span<const float> samples) noexcept override;
    void onFrame(const Frame& frame) noexcept override;
    void onEpochs(std::span<const Epoch> epochs) noexcept override;

    std::span<const uint8_t> bytes() const noexcept { return {buffer_.data(), size_}; }
    /// The most that `bytes` can hold.
    size_t capacity() const noexcept { return buffer_.size(); }
    bool holdsFrame() const noexcept { return holdsFrame_; }
    void clear() noexcept {
        size_ = 0;
        holdsFrame_ = false;
    }

private:
    std::vector<uint8_t> buffer_;
    size_t size_ = 0;
    bool holdsFrame_ = false;
};

/// A packet that replaces a take's whole analysis and leaves its audio. It goes on from `packet`.
std::vector<uint8_t> packAnalysis(const Analysis& analysis, std::vector<uint8_t> packet = {});

/// Adds a packet's contents to a take. False if the packet is malformed.
bool applyPacket(std::span<const uint8_t> packet, Take& take);

}  // namespace cantoscope
