// Numbers and names as the stored formats spell them, whatever the machine's byte order.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace cantoscope::archive {

using Bytes = std::vector<uint8_t>;
using ByteSpan = std::span<const uint8_t>;

inline ByteSpan bytesOf(std::string_view text) noexcept {
    return {reinterpret_cast<const uint8_t*>(text.data()), text.size()};
}
inline std::string_view textOf(ByteSpan bytes) noexcept {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// 0, -1, 1, -2 become 0, 1, 2, 3.
inline uint64_t zigzag(int64_t value) noexcept { return static_cast<uint64_t>(value) << 1 ^ (value < 0 ? ~0ULL : 0); }
inline int64_t unzigzag(uint64_t code) noexcept { return static_cast<int64_t>(code >> 1 ^ (0 - (code & 1))); }

inline void putBytes(Bytes& out, ByteSpan bytes) { out.insert(out.end(), bytes.begin(), bytes.end()); }

/// Least significant byte first.
inline void putFixed(Bytes& out, uint64_t value, int size) {
    for (int i = 0; i < size; ++i) out.push_back(static_cast<uint8_t>(value >> (8 * i)));
}

/// Unsigned LEB128.
inline void putVarint(Bytes& out, uint64_t value) {
    for (; value >= 0x80; value >>= 7) out.push_back(static_cast<uint8_t>(value | 0x80));
    out.push_back(static_cast<uint8_t>(value));
}

inline void putSized(Bytes& out, ByteSpan bytes) {
    putVarint(out, bytes.size());
    putBytes(out, bytes);
}

/// Reading past the end gives zeros or nothing, and `ok` is false from then on.
class ByteReader {
public:
    explicit ByteReader(ByteSpan bytes) noexcept : rest_(bytes) {}

    bool ok() const noexcept { return ok_; }
    ByteSpan rest() const noexcept { return rest_; }

    ByteSpan bytes(uint64_t count) noexcept {
        ok_ = ok_ && count <= rest_.size();
        const ByteSpan taken = rest_.first(ok_ ? static_cast<size_t>(count) : 0);
        rest_ = ok_ ? rest_.subspan(taken.size()) : ByteSpan();
        return taken;
    }

    uint64_t fixed(int size) noexcept {
        uint64_t value = 0;
        const ByteSpan taken = bytes(size);
        for (size_t i = 0; i < taken.size(); ++i) value |= uint64_t{taken[i]} << (8 * i);
        return value;
    }

    uint64_t varint() noexcept {
        uint64_t value = 0;
        for (int shift = 0; shift < 63; shift += 7) {
            const uint64_t byte = fixed(1);
            value |= (byte & 0x7F) << shift;
            if (byte < 0x80) return value;
        }
        ok_ = false;
        rest_ = {};
        return 0;
    }

    ByteSpan sized() noexcept { return bytes(varint()); }

private:
    ByteSpan rest_;
    bool ok_ = true;
};

}  // namespace cantoscope::archive
