// The two methods that Kadiri and Yegnanarayana compare, for a recording that is in memory as a whole.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"
#include "voice/glottis/epoch.h"

namespace cantoscope {

enum class ZffMethod {
    /// Two resonators, and one window for the whole recording.
    Classic,
    /// Three resonators, five trend removals, and a window for each 0.4 s.
    Modified
};

/// `samples` are at `analysisRate`, either way up. `frames` are their analysis, which gives the average pitch.
std::vector<Epoch> findZffEpochs(std::span<const float> samples, std::span<const Frame> frames, ZffMethod method);

}  // namespace cantoscope
