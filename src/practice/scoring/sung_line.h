// The voice in a stretch of a take, without the app's own sound.
#pragma once

#include <span>

#include "practice/exercise.h"
#include "voice/analysis.h"
#include "voice/notes/frame_range.h"
#include "voice/vibrato/oscillation.h"

namespace cantoscope::practice {

inline int framesIn(Seconds time) noexcept { return static_cast<int>(frameAt(time)); }

struct SungPhrase {
    FrameRange frames;
    /// Their frames count from the phrase's first.
    std::vector<Oscillation> oscillations;
};

/// The four series are as long as the stretch, which may reach past either end of the take.
struct SungLine {
    SungLine(const Analysis& analysis, TimeRange stretch, std::span<const TimeRange> ignored, Hertz a4);

    bool sung(size_t index) const noexcept { return centre[index] > 0; }
    Seconds timeOf(size_t index) const noexcept { return start + frameTime(index); }

    /// The time in the take of the first frame.
    Seconds start;
    bool accompanied;
    /// Silent where masked, and outside the take.
    std::vector<Frame> frames;
    std::vector<bool> masked;
    /// As sung, and without vibrato. 0 where there is no voice.
    std::vector<Semitones> pitch;
    std::vector<Semitones> centre;
    std::vector<SungPhrase> phrases;
};

}  // namespace cantoscope::practice
