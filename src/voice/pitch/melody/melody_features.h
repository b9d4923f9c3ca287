// Describes each salient pitch of a mix, for a model to say whether it is the voice.
#pragma once

#include "voice/pitch/melody/contour.h"
#include "voice/pitch/melody/subharmonic_sum.h"

namespace cantoscope {

struct DescribedPitch {
    Hertz f0 = 0;
    std::array<float, 96> features{};
};

/// The features do not depend on the recording's level. Only the constructor allocates.
class MelodyFeatures {
public:
    /// 85 ms.
    static constexpr int longWindowLength = frameFftSize;

    /// Call for every frame in order, with the frame's own spectrum. Valid until the next call.
    std::span<const DescribedPitch> next(const SampleHistory& audio, int64_t centre,
                                         std::span<const float> power) noexcept;

private:
    void followBackground(Decibels level) noexcept;
    ContourPoint pointOf(const SalientPitch& pitch) const noexcept;
    void describe(const SalientPitch& pitch, const CandidateContour& contour, DescribedPitch& described) const noexcept;

    Spectrum longSpectrum_{WindowShape::Hann, longWindowLength, frameFftSize};
    PeakSpectrum longer_;
    PeakSpectrum shorter_;
    SubharmonicSum sum_;
    /// The frame's level, and that of the last seconds.
    Decibels level_ = silenceLevel;
    Decibels loudness_ = silenceLevel;
    /// For each bin, what has been sounding for a while.
    PeakSpectrum::Levels background_{};
    std::array<CandidateContour, SubharmonicSum::mostPitches> contours_{};
    size_t contourCount_ = 0;
    std::array<DescribedPitch, SubharmonicSum::mostPitches> pitches_{};
    int64_t frames_ = 0;
};

}  // namespace cantoscope
