// One moment of the voice, close up: what the Voice view shows.
#pragma once

#include "ui/state/session.h"
#include "voice/glottis/inverse_filter.h"
#include "voice/timbre/harmonic_delays.h"

namespace cantoscope::ui {

struct VoicePicture {
    /// 0 when nothing is sung; then there is only the waveform and the spectrum.
    Hertz pitch = 0;
    /// A few cycles at `analysisRate`. Empty without a take.
    std::vector<float> waveform;
    /// Where the folds close, from 0 at the waveform's first sample to 1 at its last.
    std::vector<float> closures;
    VoiceSource source;
    Timbre timbre;
};

class VoiceExaminer {
public:
    /// At the session's position. It is computed again only when that or the take has changed.
    const VoicePicture& examine(const Session& session);

private:
    void cutWaveform(const Take& take, Seconds moment);

    InverseFilter inverseFilter_;
    TimbreAnalyzer timbreAnalyzer_;
    VoicePicture picture_;
    int64_t frame_ = -1;
    int revision_ = -1;
};

}  // namespace cantoscope::ui
