#include "practice/exercise_text.h"

#include <zlib.h>

#include "practice/exercise_bytes.h"

namespace cantoscope::practice {
namespace {

constexpr std::string_view textVersion = "1";
constexpr std::string_view base64UrlDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
/// Mail programs break long lines.
constexpr std::string_view skippedInText = " \t\r\n";
/// More than an exercise at every limit takes.
constexpr size_t mostExerciseBytes = 400'000;
/// A coarser line would no longer show the tune.
constexpr Seconds coarsestContourStep = 0.2;

std::string toBase64Url(archive::ByteSpan bytes) {
    std::string text;
    for (size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
        const unsigned pair = bytes[bit / 8] << 8 | (bit / 8 + 1 < bytes.size() ? bytes[bit / 8 + 1] : 0);
        text += base64UrlDigits[pair >> (10 - bit % 8) & 63];
    }
    return text;
}

/// Stops at the first foreign character, and leaves `text` there.
archive::Bytes takeBase64Url(std::string_view& text) {
    archive::Bytes bytes;
    unsigned held = 0;
    for (int bits = 0; !text.empty(); text.remove_prefix(1)) {
        if (skippedInText.find(text.front()) != std::string_view::npos) continue;
        const size_t digit = base64UrlDigits.find(text.front());
        if (digit == std::string_view::npos) break;
        held = (held & 0xFF) << 6 | static_cast<unsigned>(digit);
        bits += 6;
        if (bits < 8) continue;
        bits -= 8;
        bytes.push_back(static_cast<uint8_t>(held >> bits));
    }
    return bytes;
}

uint64_t checksumOf(archive::ByteSpan bytes) { return crc32_z(0, bytes.data(), bytes.size()); }

Contour everyNth(const Contour& contour, size_t stride) {
    Contour thin{contour.step * static_cast<double>(stride)};
    for (size_t i = 0; i < contour.pitches.size(); i += stride) thin.pitches.push_back(contour.pitches[i]);
    return thin;
}

bool fitsLink(const Result<std::string>& text) { return text && text->size() <= longestLinkText; }

}  // namespace

Result<std::string> storedText(const Exercise& exercise) {
    const archive::Bytes plain = exerciseBytes(exercise);
    if (const auto check = exerciseFromBytes(plain); !check) return check.failure();
    uLongf size = compressBound(plain.size());
    archive::Bytes packed(size);
    if (compress2(packed.data(), &size, plain.data(), plain.size(), Z_BEST_COMPRESSION) != Z_OK) {
        return Failure{"there is not enough memory to write the exercise"};
    }
    packed.resize(size);
    archive::Bytes bytes;
    archive::putSized(bytes, packed);
    archive::putFixed(bytes, checksumOf(packed), 4);
    return std::string(textVersion) + '.' + toBase64Url(bytes);
}

Result<std::string> linkText(const Exercise& exercise) {
    Result<std::string> text = storedText(exercise);
    if (!text || fitsLink(text)) return text;
    Exercise lighter = exercise;
    for (size_t stride = 2; !exercise.contour.pitches.empty(); ++stride) {
        lighter.contour = everyNth(exercise.contour, stride);
        if (lighter.contour.step > coarsestContourStep + 1e-9) break;
        if (text = storedText(lighter); fitsLink(text)) return text;
    }
    lighter.contour = {};
    if (text = storedText(lighter); fitsLink(text)) return text;
    lighter.title = lighter.instructions = "";
    if (fitsLink(storedText(lighter)))
        return Failure{"the title and instructions are too long for a link; shorten them"};
    return Failure{std::to_string(exercise.notes.size()) + " notes are too many for a link; choose a shorter part"};
}

Result<Exercise> parseExercise(std::string_view text) {
    const Failure damaged{"the exercise is damaged"};
    const Failure cut{"the exercise is cut short"};
    text.remove_prefix(std::min(text.find_first_not_of(skippedInText), text.size()));
    const std::string_view version = text.substr(0, text.find_first_not_of("0123456789"));
    if (version == text) return cut;
    if (version.empty() || version[0] == '0' || text[version.size()] != '.') return Failure{"this is not an exercise"};
    if (version != textVersion) return Failure{"the exercise is from a newer version; update the app"};

    // What follows the checksum is let be: a link in a message often takes a full stop or a bracket with it.
    text.remove_prefix(version.size() + 1);
    const archive::Bytes bytes = takeBase64Url(text);
    archive::ByteReader in(bytes);
    const archive::ByteSpan packed = in.sized();
    const uint64_t checksum = in.fixed(4);
    if (!in.ok()) return text.find_first_of(base64UrlDigits) == std::string_view::npos ? cut : damaged;
    if (packed.empty() || checksum != checksumOf(packed)) return damaged;

    archive::Bytes plain(mostExerciseBytes);
    uLongf size = plain.size();
    if (uncompress(plain.data(), &size, packed.data(), packed.size()) != Z_OK) return damaged;
    plain.resize(size);
    return exerciseFromBytes(plain);
}

}  // namespace cantoscope::practice
