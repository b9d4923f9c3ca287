// Watches the incoming sound for faults that the singer can mend.
#pragma once

#include "dsp/spectrum.h"
#include "voice/accompaniment_detector.h"
#include "voice/frame.h"

namespace cantoscope {

/// Slow on purpose: a fault is reported once it has lasted, and stays long enough to be read.
/// Only the constructor allocates.
class InputMonitor {
public:
    explicit InputMonitor(int inputRate) : inputRate_(inputRate) {}

    /// Takes samples at the input's own rate, where clipping is still flat.
    void hearInput(std::span<const float> samples) noexcept;
    /// Takes each frame's spectrum.
    void hearSpectrum(const Spectrum& spectrum) noexcept;
    InputProblem next(const Frame& frame) noexcept;

private:
    bool isNarrowBand() const noexcept;

    int inputRate_;
    int fullScaleRun_ = 0;
    int clippedRuns_ = 0;
    int clippingFramesLeft_ = 0;
    int framesWithoutSound_ = 0;
    int framesWithoutVoice_ = 0;
    bool heardVoice_ = false;
    /// Voiced frames since the voice was last loud enough.
    int quietVoiceFrames_ = 0;
    int voicedFrames_ = 0;
    /// Mean power a bin, summed over the last seconds, on both sides of a telephone's and a headset's limit.
    std::array<double, 3> bandPower_{};
    AccompanimentDetector accompaniment_;
};

}  // namespace cantoscope
