#include "take/decoding/file_bytes.h"

#include <algorithm>
#include <cstdio>

namespace cantoscope {

std::string FileBytes::at(uint64_t offset, size_t count) const {
    if (offset >= size || count == 0) return {};
    std::string bytes(std::min<uint64_t>(count, size - offset), '\0');
    bytes.resize(read(offset, bytes));
    return bytes;
}

FileBytes FileBytes::part(uint64_t offset, uint64_t count, std::string prefix) const {
    offset = std::min(offset, size);
    const uint64_t total = prefix.size() + std::min(count, size - offset);
    return {total, [whole = read, offset, prefix = std::move(prefix)](uint64_t from, std::span<char> out) {
                const size_t copied = from < prefix.size() ? prefix.copy(out.data(), out.size(), from) : 0;
                if (copied == out.size()) return copied;
                return copied + whole(offset + from + copied - prefix.size(), out.subspan(copied));
            }};
}

size_t ByteCursor::read(void* out, size_t count) {
    constexpr size_t bufferBytes = 1 << 16;
    size_t done = 0;
    while (done < count) {
        if (position_ < bufferStart_ || position_ >= bufferStart_ + buffer_.size()) {
            bufferStart_ = position_;
            buffer_ = file_.at(position_, bufferBytes);
            if (buffer_.empty()) break;
        }
        const size_t copied = buffer_.copy(static_cast<char*>(out) + done, count - done, position_ - bufferStart_);
        position_ += copied;
        done += copied;
    }
    return done;
}

bool ByteCursor::seek(int64_t offset, int origin) noexcept {
    const uint64_t base = origin == SEEK_SET ? 0 : origin == SEEK_CUR ? position_ : file_.size;
    // A place before the start wraps round to one far beyond the end.
    const uint64_t wanted = base + static_cast<uint64_t>(offset);
    if (wanted > file_.size) return false;
    position_ = wanted;
    return true;
}

bool hasTagAt(std::string_view bytes, size_t offset, std::string_view tag) noexcept {
    return offset <= bytes.size() && bytes.substr(offset).starts_with(tag);
}

uint64_t unsignedAt(std::string_view bytes, size_t offset, size_t width, ByteOrder order) noexcept {
    if (offset + width > bytes.size()) return 0;
    uint64_t value = 0;
    for (size_t i = 0; i < width; ++i) {
        value = value << 8 | static_cast<uint8_t>(bytes[offset + (order == ByteOrder::Big ? i : width - 1 - i)]);
    }
    return value;
}

std::string bytesOfUnsigned(uint64_t value, size_t width, ByteOrder order) {
    std::string bytes(width, '\0');
    for (size_t i = 0; i < width; ++i) {
        bytes[order == ByteOrder::Big ? width - 1 - i : i] = static_cast<char>(value >> 8 * i);
    }
    return bytes;
}

}  // namespace cantoscope
