// What the picture of a take shows, in sentences, for those who do not see it.
#pragma once

#include "ui/state/session.h"

namespace cantoscope::ui {

/// Length, range, registers and breaks, vibrato and tuning. It leaves out what the screen withholds.
std::string summaryInWords(const Session& session);
/// "Note 2, at 0:01.0 for 1.0 s: A4, 6 cents sharp, head, vibrato 5.6 Hz, 48 cents each way."
std::string noteInWords(const Session& session, size_t index);

}  // namespace cantoscope::ui
