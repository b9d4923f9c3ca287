#include "cli/csv.h"

#include <algorithm>
#include <codecvt>
#include <locale>

namespace cantoscope {
namespace {

std::string asUtf8(std::string bytes, const Path& file) {
    try {
        std::wstring_convert<std::codecvt_utf8_utf16<char16_t>, char16_t> converter;
        const bool littleEndian = bytes.starts_with("\xFF\xFE");
        if (littleEndian || bytes.starts_with("\xFE\xFF")) {
            std::u16string units;
            for (size_t i = 0; i + 1 < bytes.size(); i += 2) {
                const auto [high, low] = littleEndian ? std::pair(i + 1, i) : std::pair(i, i + 1);
                units +=
                    static_cast<char16_t>(static_cast<uint8_t>(bytes[high]) << 8 | static_cast<uint8_t>(bytes[low]));
            }
            bytes = converter.to_bytes(units);
        }
        converter.from_bytes(bytes);
    } catch (const std::range_error&) {
        throw UserError(file, "its text is not UTF-8; save it as \"CSV UTF-8\"");
    }
    if (bytes.find('\0') != std::string::npos) throw UserError(file, "it is not text; save it as \"CSV UTF-8\"");
    return bytes.starts_with("\xEF\xBB\xBF") ? bytes.substr(3) : bytes;
}

std::string trimmedCell(std::string_view cell) {
    for (size_t before = std::string::npos; before != cell.size();) {
        before = cell.size();
        for (const std::string_view space : {" ", "\t", "\xC2\xA0", "\x1A"}) {
            if (cell.starts_with(space)) cell.remove_prefix(space.size());
            if (cell.ends_with(space)) cell.remove_suffix(space.size());
        }
    }
    return std::string(cell);
}

/// The commonest, with ties going against the comma, which may be a decimal mark.
char separatorOf(const std::string& text) {
    char best = '\t';
    for (const char separator : {';', ','}) {
        if (std::count(text.begin(), text.end(), separator) > std::count(text.begin(), text.end(), best))
            best = separator;
    }
    return best;
}

}  // namespace

std::vector<CsvRow> readCsv(const Path& file) {
    const std::string text = asUtf8(readFile(file), file) + '\n';
    const char separator = separatorOf(text);
    std::vector<CsvRow> rows;
    CsvRow row{1, {}};
    std::string cell;
    bool quoted = false;
    int line = 1;
    for (size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        if (letter == '\r' && text[i + 1] == '\n') continue;
        const bool endsLine = letter == '\n' || letter == '\r';
        line += endsLine ? 1 : 0;
        if (letter == '"' && quoted && text[i + 1] == '"') {
            cell += text[++i];
        } else if (letter == '"' && (quoted || trimmedCell(cell).empty())) {
            quoted = !quoted;
        } else if (quoted || (letter != separator && !endsLine)) {
            cell += letter;
        } else {
            row.cells.push_back(trimmedCell(std::exchange(cell, "")));
            if (!endsLine) continue;
            if (std::any_of(row.cells.begin(), row.cells.end(), [](const auto& value) { return !value.empty(); }))
                rows.push_back(row);
            row = {line, {}};
        }
    }
    if (quoted) throw UserError(file, "line " + std::to_string(row.line) + ": a quotation mark is never closed");
    return rows;
}

}  // namespace cantoscope
