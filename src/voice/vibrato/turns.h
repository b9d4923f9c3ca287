// The crests and troughs of a pitch contour, and which of them follow each other as a vibrato's do. Nothing allocates.
#pragma once

#include <array>
#include <optional>

#include "voice/frame.h"

namespace cantoscope {

struct Turn {
    /// With a fraction, from the start of the contour.
    double frame = 0;
    Semitones pitch = 0;
};

/// Smooths an unbroken contour and reports its crests and troughs in turn, each once the pitch has clearly left it.
class TurnFinder {
public:
    std::optional<Turn> next(Semitones pitch) noexcept;

private:
    std::array<Semitones, 5> raw_{};
    std::array<Semitones, 3> smooth_{};
    int64_t count_ = 0;
    /// 1 on the way up, -1 on the way down, 0 before the pitch has moved.
    float direction_ = 0;
    /// The furthest point so far in `direction_`.
    Turn furthest_;
};

/// Counts how many turns in a row, up to the newest, have the pace and the even width of a vibrato.
class TurnChain {
public:
    int add(const Turn& turn) noexcept;

private:
    Turn last_;
    Turn beforeLast_;
    int length_ = 0;
};

}  // namespace cantoscope
