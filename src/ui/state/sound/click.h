// The click of the count-in and the metronome, and how long it takes to come back.
#pragma once

#include "take/take.h"
#include "ui/bridge/sound_messages.h"

namespace cantoscope::ui {

/// At `analysisRate`, peaking near 1. A sweep above any sung pitch: it is never a note, and matches itself at one lag.
std::vector<float> clickSamples(bool accented);

/// The length of take that `delayOfClicks` needs. Empty if the cues hold too few clicks.
std::optional<Seconds> clicksReturnedBy(std::span<const TimedSound> cues);

/// The delay at which each of the first three or four clicks is in `audio`, to a millisecond. Empty if one is missing.
std::optional<Seconds> delayOfClicks(const TakeAudio& audio, std::span<const TimedSound> cues);

}  // namespace cantoscope::ui
