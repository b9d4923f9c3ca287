// How a pitch candidate has moved so far. A voice glides and wavers; most instruments strike, hold still and fade.
#pragma once

#include <span>

#include "dsp/units.h"

namespace cantoscope {

struct ContourPoint {
    Semitones note = 0;
    float salience = 0;
    /// Of its harmonics, over their surroundings.
    Decibels prominence = 0;
    Decibels level = silenceLevel;
};

/// Does not allocate.
class CandidateContour {
public:
    static constexpr size_t featureCount = 14;

    CandidateContour() = default;
    /// Continues whichever of the last frame's contours leads nearest to the point, or starts a new one.
    CandidateContour(const ContourPoint& point, std::span<const CandidateContour> before) noexcept;

    void describe(std::span<float, featureCount> features) const noexcept;

private:
    void extend(const ContourPoint& point) noexcept;

    ContourPoint last_;
    float frames_ = 1;
    /// Semitones a frame.
    float slope_ = 0;
    /// Running means, over about 50 ms when brief and 250 ms otherwise.
    float briefSlope_ = 0;
    float briefSpeed_ = 0;
    float speed_ = 0;
    float roughness_ = 0;
    Semitones note_ = 0;
    Semitones spread_ = 0;
    float briefSalience_ = 0;
    float salience_ = 0;
    Decibels briefProminence_ = 0;
    Decibels prominence_ = 0;
    Decibels briefLevel_ = 0;
    Decibels level_ = 0;
};

}  // namespace cantoscope
