// Finds glottal closures in a stream.
#pragma once

#include "dsp/half_rate.h"
#include "dsp/history.h"
#include "voice/frame.h"
#include "voice/glottis/closure_dip.h"
#include "voice/glottis/cycle_gate.h"
#include "voice/glottis/epoch.h"
#include "voice/glottis/polarity.h"
#include "voice/glottis/zero_frequency_filter.h"

namespace cantoscope {

/// A zero-frequency filter that follows the pitch finds the cycles, and the waveform's dip in each gives the instant.
/// Only the constructor allocates.
class EpochTracker {
public:
    /// Closures trail their frame by this many. Those that lead into a voiced stretch wait for it as well.
    static constexpr int delayFrames = 8;

    EpochTracker();

    /// Call for every frame in order. Returns the closures that are newly certain; valid until the next call.
    /// `audio` reaches at least 840 samples past `centre`; up to half a second more helps to settle the polarity.
    std::span<const Epoch> next(const SampleHistory& audio, int64_t centre, const Frame& frame) noexcept;
    /// The closures still held back. Call once, last.
    std::span<const Epoch> finish() noexcept;

private:
    void takeAudio(const SampleHistory& audio, int64_t end) noexcept;
    Hertz guidingPitch(int64_t frame) const noexcept;
    void settlePolarity(int64_t frame) noexcept;
    void markFrame(int64_t frame) noexcept;

    HalfRate halfRate_;
    /// At `sourceRate`.
    SampleHistory sound_;
    Recent<Hertz> pitches_;
    int64_t frames_ = 0;

    PolarityDetector polarityDetector_;
    /// 1 or -1.
    float polarity_ = 1;
    bool heardVoice_ = false;
    ZeroFrequencyFilter filter_;
    DipFinder dips_;
    CycleMark last_;
    CycleGate gate_;
    std::vector<Epoch> certain_;
};

}  // namespace cantoscope
