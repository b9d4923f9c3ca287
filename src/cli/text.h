// Formatting for the CLI's output.
#pragma once

#include <cstdio>
#include <string>

namespace cantoscope {

/// printf into a string.
template <typename... Values>
std::string format(const char* pattern, Values... values) {
    std::string text(static_cast<size_t>(std::snprintf(nullptr, 0, pattern, values...)), '\0');
    std::snprintf(text.data(), text.size() + 1, pattern, values...);
    return text;
}

}  // namespace cantoscope
