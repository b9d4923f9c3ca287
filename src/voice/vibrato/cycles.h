// Rate, extent and regularity from a vibrato's turns, and whether they are enough to call it one. Nothing allocates.
#pragma once

#include <span>

#include "voice/vibrato/turns.h"

namespace cantoscope {

/// Whether a chain of turns is long enough to be called vibrato.
bool lastsAsVibrato(std::span<const Turn> chain) noexcept;

/// The readings need one chain of at least three turns.
class CycleStatistics {
public:
    /// `accompanied` is as in `AnalyzerOptions`.
    explicit CycleStatistics(bool accompanied) noexcept : accompanied_(accompanied) {}

    void add(std::span<const Turn> chain) noexcept;

    Hertz rate() const noexcept;
    /// Corrected for the analysis window and the smoothing, which flatten a swing the more the faster it is.
    Cents extent() const noexcept;
    /// 1 less the coefficients of variation of the cycles' lengths and of the half cycles' widths; at least 0.
    float regularity() const noexcept;
    /// Every straight tone wavers a little, and unevenly. So the narrower a swing, the more regular it must be.
    bool soundsLikeVibrato() const noexcept;

private:
    struct Moments {
        double count = 0;
        double sum = 0;
        double squares = 0;

        void add(double value) noexcept;
        double mean() const noexcept { return sum / count; }
        double variation() const noexcept;
    };

    bool accompanied_;
    /// In frames.
    Moments periods_;
    /// From crest to trough, in semitones.
    Moments swings_;
    /// Of the half cycles' centres, in semitones.
    Moments centres_;
};

}  // namespace cantoscope
