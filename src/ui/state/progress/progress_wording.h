// The sentences of the Progress page. None claims more than its measurements show.
#pragma once

#include <functional>

#include "ui/state/progress/report.h"

namespace cantoscope::ui {

std::string passaggioSentence(const ProgressReport& report);
std::string rangeSentence(const ProgressReport& report);
std::string intonationSentence(const ProgressReport& report);
std::string vibratoSentence(const ProgressReport& report);
/// The voice map, for a screen reader.
std::string voiceMapText(const practice::VoiceMap& map);
/// The weeks that have a value, newest first, for a screen reader.
std::string weeklyText(int firstWeek, const practice::Weekly& values,
                       const std::function<std::string(float)>& valueText);

/// "A2 to E4", or "A2" if they are the same.
std::string notesText(int low, int high);
/// Its Monday, as "5 Jan", or as "Jan 2026".
std::string weekText(int week, bool withYear);
/// "1 take", "2 takes".
std::string takesText(int count);

}  // namespace cantoscope::ui
