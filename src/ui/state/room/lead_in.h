// What is heard before an attempt: the first note or the whole exercise, then a count-in.
#pragma once

#include <vector>

#include "practice/exercise.h"
#include "ui/state/sound/cue.h"

namespace cantoscope::ui {

/// Times are the cues', without the delay from output to input.
struct LeadIn {
    static constexpr int beats = 4;

    std::vector<Cue> cues;
    Seconds beat = 0;
    Seconds firstTarget = 0;

    /// From `beats` down to 1, at this long before the first target. 0 outside the count-in.
    int countAt(Seconds ahead) const;
};

/// The exercise as the app plays it.
std::vector<Cue> tuneOf(const practice::Exercise& exercise, Seconds start);
/// `pause` is silence before it all.
LeadIn leadInTo(const practice::Exercise& exercise, bool wholeTune, Seconds pause);

}  // namespace cantoscope::ui
