// The bytes of a file, wherever they are kept, so that a long one need not be in memory.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace cantoscope {

struct FileBytes {
    /// Shorter than `count` where the file ends.
    std::string at(uint64_t offset, size_t count) const;
    /// A file made of `prefix` and up to `count` bytes of this one.
    FileBytes part(uint64_t offset, uint64_t count = UINT64_MAX, std::string prefix = {}) const;

    uint64_t size = 0;
    /// Is asked only for bytes within `size`. Returns how many it read.
    std::function<size_t(uint64_t offset, std::span<char> out)> read;
};

/// A buffered position in a file, for libraries that read and seek through callbacks.
class ByteCursor {
public:
    explicit ByteCursor(FileBytes file) : file_(std::move(file)) {}

    size_t read(void* out, size_t count);
    /// `origin` is SEEK_SET, SEEK_CUR or SEEK_END. False for a place outside the file.
    bool seek(int64_t offset, int origin) noexcept;
    uint64_t position() const noexcept { return position_; }

private:
    FileBytes file_;
    uint64_t position_ = 0;
    uint64_t bufferStart_ = 0;
    std::string buffer_;
};

enum class ByteOrder { Little, Big };

bool hasTagAt(std::string_view bytes, size_t offset, std::string_view tag) noexcept;
/// An unsigned number of `width` bytes; 0 if it does not lie within `bytes`.
uint64_t unsignedAt(std::string_view bytes, size_t offset, size_t width, ByteOrder order) noexcept;
std::string bytesOfUnsigned(uint64_t value, size_t width, ByteOrder order);

}  // namespace cantoscope
