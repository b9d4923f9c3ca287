// The `synthesize` command: a synthesised voice to try the analysis on.
#pragma once

#include "cli/files.h"

namespace cantoscope {

struct SynthesizeRequest {
    Path output;
    /// Words such as "A4:head:a:2" (note, register, vowel, seconds), "A4:head:a:2:5.5:50" (with vibrato's rate and
    /// extent) and "rest:0.5". A note may be "A4-20" (cents) or "A3..A4" (a glide). Empty for the app's demo.
    std::string notes;
    int sampleRate = 48000;
    Decibels level = -20;
};

void runSynthesize(const SynthesizeRequest& request);

}  // namespace cantoscope
