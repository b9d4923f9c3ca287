// The words for readings and for things that go wrong. Every message says what to do next.
#pragma once

#include <span>
#include <string>

#include "ui/bridge/messages.h"
#include "voice/frame.h"
#include "voice/register/breaks.h"

namespace cantoscope::ui {

std::string adviceFor(Problem problem);
/// Empty when nothing was kept on.
std::string adviceFor(std::span<const Processing> kept);
std::string adviceFor(const event::LoadFailed& failure);
/// For a singer at the microphone. Empty for `None`.
std::string liveAdviceFor(InputProblem problem);
/// For a recording that is already made. Empty for `None`.
std::string takeAdviceFor(InputProblem problem);
std::string cutOffAdvice(Seconds kept);
std::string isolationAdviceFor(const event::LoadFailed& failure);
/// For a singer who is in the middle of tuning.
std::string tuningAdviceFor(Problem problem);
std::string tuningResultText(const event::Calibrated& result);
/// "to head at E4".
std::string breakText(const RegisterBreak& change);
/// The first few with their times, or "none".
std::string breaksText(std::span<const RegisterBreak> breaks);

/// "1:07", or with decimals "1:07.25".
std::string clockText(Seconds time, int decimals = 0);
/// "+6", "-12" or "0".
std::string signedText(float value);
/// "A4 +6 cents".
std::string noteText(Hertz frequency);
/// "441.5 Hz".
std::string hertzText(Hertz frequency);
/// "0.62".
std::string decimalText(float value, int decimals);
std::string percentText(float fraction);

}  // namespace cantoscope::ui
