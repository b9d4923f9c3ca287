// Users' text and numbers on their way into exports and terminals.
#pragma once

#include <string>
#include <string_view>

namespace cantoscope::archive {

/// Replaces control characters with spaces, so that text can neither command a terminal nor end a C string.
/// Line feeds stay, and a CR LF becomes one.
std::string withoutControls(std::string_view utf8);

/// Also on one line, and without the characters that would reorder the text around it.
std::string forTerminal(std::string_view utf8);

/// With a full stop in every locale, and no trailing zeros. Empty for NaN.
std::string decimal(double value, int places);

/// Between double quotes, with those inside it doubled, as both CSV and Praat have it.
std::string inQuotes(std::string_view text);

}  // namespace cantoscope::archive
