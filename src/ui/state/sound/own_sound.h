// Finds where a take holds the app's own sound, come back through the speakers. docs/sound.md has the method.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "dsp/result.h"
#include "ui/geometry.h"
#include "voice/analysis.h"

namespace cantoscope::ui {

/// Where the pitch in `frames` is the app's, or cannot be told from it: in order, apart, in the take's time.
/// `shift` is `TakeDetails::annotationShift`. Empty for a take in which the app played nothing.
Result<std::vector<TimeRange>> readOwnSound(const std::map<std::string, std::string>& annotations, Seconds shift,
                                            std::span<const Frame> frames);

/// The same analysis with nothing sung in `spans`: no pitch, no readings, and no note that lies mostly in them.
Analysis withoutOwnSound(Analysis analysis, std::span<const TimeRange> spans);

}  // namespace cantoscope::ui
