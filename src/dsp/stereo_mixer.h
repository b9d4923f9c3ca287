// Makes one channel of two as they arrive, without losing a voice that is in only one or inverted in one.
#pragma once

#include <span>

namespace cantoscope {

/// Weighs each channel by its share of the recent power, and turns the right one over while the two cancel.
/// Equal channels come out unchanged. No latency, and the result does not depend on block size.
class StereoMixer {
public:
    explicit StereoMixer(int sampleRate) noexcept;

    /// Audio thread; does not allocate. All three have the same length, and `mono` may be `left`.
    void mix(std::span<const float> left, std::span<const float> right, std::span<float> mono) noexcept;

private:
    double averaging_;
    double turning_;
    double leftPower_ = 0;
    double rightPower_ = 0;
    double crossPower_ = 0;
    double wantedPolarity_ = 1;
    double polarity_ = 1;
};

}  // namespace cantoscope
