#include "take/archive/plain_text.h"

#include <cmath>
#include <cstdint>

namespace cantoscope::archive {

std::string withoutControls(std::string_view utf8) {
    std::string plain;
    for (size_t i = 0; i < utf8.size(); ++i) {
        const auto byte = static_cast<uint8_t>(utf8[i]);
        const auto next = static_cast<uint8_t>(i + 1 < utf8.size() ? utf8[i + 1] : 0);
        if (byte == '\r' && next == '\n') continue;
        const bool highControl = byte == 0xC2 && next >= 0x80 && next < 0xA0;
        plain += (byte < ' ' && byte != '\n') || byte == 0x7F || highControl ? ' ' : utf8[i];
        if (highControl) ++i;
    }
    return plain;
}

std::string forTerminal(std::string_view utf8) {
    const std::string plain = withoutControls(utf8);
    std::string line;
    for (size_t i = 0; i < plain.size(); ++i) {
        const std::string_view letter = std::string_view(plain).substr(i, 3);
        // U+2028 to U+202E: separators, embeddings and overrides. U+2066 to U+2069: isolates.
        const bool reorders = (letter >= "\xE2\x80\xA8" && letter <= "\xE2\x80\xAE") ||
                              (letter >= "\xE2\x81\xA6" && letter <= "\xE2\x81\xA9");
        line += reorders || plain[i] == '\n' ? ' ' : plain[i];
        if (reorders) i += 2;
    }
    return line;
}

std::string decimal(double value, int places) {
    if (!std::isfinite(value)) return "";
    int64_t scale = 1;
    for (int i = 0; i < places; ++i) scale *= 10;
    const int64_t steps = std::llround(std::abs(value) * static_cast<double>(scale));
    std::string text = (value < 0 && steps > 0 ? "-" : "") + std::to_string(steps / scale);
    if (steps % scale == 0) return text;
    text += '.' + std::to_string(scale + steps % scale).substr(1);
    return text.substr(0, text.find_last_not_of('0') + 1);
}

std::string inQuotes(std::string_view text) {
    std::string result = "\"";
    for (const char letter : text) result.append(letter == '"' ? 2 : 1, letter);
    return result + '"';
}

}  // namespace cantoscope::archive
