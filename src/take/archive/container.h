// The frame around everything that is stored: a versioned header, then checksummed chunks (docs/take-files.md).
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "take/archive/bytes.h"
#include "take/archive/fault.h"

namespace cantoscope::archive {

/// The fourth byte of the signature.
enum class Kind : char { File = 'T', Link = 'L', Analysis = 'A' };

inline constexpr uint32_t containerVersion = 1;
inline constexpr size_t signatureBytes = 8;
inline constexpr size_t headerBytes = 24;

/// From the first `signatureBytes`. Empty for anything that is not ours.
std::optional<Kind> kindOf(ByteSpan start) noexcept;

/// The header holds the length of the whole, so it is made last and put first.
class ContainerWriter {
public:
    explicit ContainerWriter(Kind kind) : kind_(kind) {}

    void add(std::string_view tag, ByteSpan payload);
    void addDeflated(std::string_view tag, ByteSpan payload);
    /// The chunks added since the last call.
    Bytes takeChunks() { return std::exchange(chunks_, {}); }
    Bytes header(uint32_t version = containerVersion) const;
    /// The header and the chunks, if none has been taken.
    Bytes whole() const;
    /// Whether a reader would refuse what has been added.
    Fault fault() const noexcept { return fault_; }

private:
    Kind kind_;
    Bytes chunks_;
    uint64_t length_ = headerBytes;
    uint64_t unpacked_ = 0;
    uint32_t checksum_ = 0;
    Fault fault_ = Fault::None;
};

struct Chunk {
    std::string_view tag;
    ByteSpan payload;

    /// For a chunk that the reader does not know: a small first letter lets it be skipped.
    Fault skip() const noexcept { return tag[0] >= 'a' && tag[0] <= 'z' ? Fault::None : Fault::Newer; }
};

/// Asks for the bytes piece by piece, so that a file need never be in memory as a whole.
class ContainerReader {
public:
    /// `available` is how many bytes there are.
    explicit ContainerReader(uint64_t available) : available_(available) {}

    /// The size of the next piece; 0 at the end.
    size_t wanted() const noexcept;
    /// A piece that is too short means that the input has ended. Sets `chunk`, which points into the piece, when the
    /// piece completes one. Call no more after a fault.
    Fault feed(ByteSpan piece, std::optional<Chunk>& chunk);
    /// Undoes `addDeflated`.
    Fault unpack(ByteSpan payload, Bytes& unpacked);

    /// These two are known after the first piece.
    Kind kind() const noexcept { return kind_; }
    uint64_t length() const noexcept { return length_; }

private:
    Fault readHeader(ByteSpan piece);

    uint64_t available_;
    Kind kind_ = Kind::File;
    uint64_t length_ = 0;
    uint64_t position_ = 0;
    uint64_t unpacked_ = 0;
    uint32_t checksum_ = 0;
    std::string tag_;
    /// Set between a chunk's head and its payload.
    std::optional<size_t> payloadBytes_;
};

}  // namespace cantoscope::archive
