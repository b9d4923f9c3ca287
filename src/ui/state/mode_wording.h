// The words for accompanied takes and isolated sound.
#pragma once

#include "ui/state/session.h"

namespace cantoscope::ui {

/// In place of a register, where the pitch is that of the app's own sound.
inline constexpr std::string_view ownSoundText = "app's sound";

/// "with accompaniment", to follow "not judged". Empty for `No`.
std::string_view circumstanceOf(Withheld withheld);
/// "not judged with accompaniment".
std::string withheldText(Withheld withheld);
/// What a register and a vowel are called in the session's circumstances.
std::string registerText(const Session& session, float score);
std::string vowelText(const Session& session, Vowel vowel);
/// "A4 to C5 (440 to 523 Hz)".
std::string bandText(Range<Hertz> band);
/// "0:12.0 to 0:20.5".
std::string spanText(TimeRange span);

}  // namespace cantoscope::ui
