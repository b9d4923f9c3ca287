// Reads out a vibrato while it is sung.
#pragma once

#include "voice/vibrato/turns.h"

namespace cantoscope {

/// Causal: it speaks after about two cycles, and describes the last three. Audio thread; does not allocate.
class VibratoTracker {
public:
    /// `accompanied` is as in `AnalyzerOptions`.
    explicit VibratoTracker(bool accompanied) noexcept : accompanied_(accompanied) {}

    /// Fills the frame's `vibratoRate` and `vibratoExtent` from its pitch and that of the frames before.
    void next(Frame& frame) noexcept;

private:
    void takeTurn(const Turn& turn) noexcept;

    bool accompanied_;
    TurnFinder finder_;
    TurnChain chain_;
    /// The newest is last.
    std::array<Turn, 7> turns_{};
    /// Of the last voiced frame.
    Semitones pitch_ = 0;
    Decibels level_ = silenceLevel;
    /// Frames since the phrase began, and since the voice was last heard.
    int64_t sungFor_ = 0;
    size_t silentFor_ = 0;
    Hertz rate_ = notJudged;
    Cents extent_ = notJudged;
};

}  // namespace cantoscope
