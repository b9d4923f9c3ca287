// How much the app and the CLI take in. Beyond these comes a refusal that names the limit; docs/formats.md lists them.
#pragma once

#include <cstdint>

#include "dsp/result.h"
#include "dsp/units.h"

namespace cantoscope {

/// Two hours, and a minute's grace for a recorder that was stopped by hand.
constexpr Seconds longestTake = 2 * 3600 + 60;
/// Room for two hours of stereo at 192 kHz in 32 bits. The browser, which must hold a file in memory, takes less.
constexpr uint64_t largestAudioFileBytes = 12'000'000'000;
/// For a file that is read whole, such as a model, a take or a pipe.
constexpr uint64_t largestFileInMemoryBytes = 2'000'000'000;
constexpr int mostChannels = 32;

inline Failure takeTooLong() { return {"it is longer than two hours; cut it into shorter parts"}; }

}  // namespace cantoscope
