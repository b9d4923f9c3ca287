#include "take/archive/container.h"

#include <zlib.h>

#include <algorithm>

#include "take/archive/limits.h"

namespace cantoscope::archive {
namespace {

constexpr size_t tagBytes = 4;
constexpr size_t chunkHeadBytes = 8;
constexpr size_t checksumBytes = 4;

/// As in PNG, it shows up a transfer that treats the file as text.
std::string signatureOf(Kind kind) { return std::string("\x89") + "CN" + static_cast<char>(kind) + "\r\n\x1A\n"; }

uint32_t extendChecksum(uint32_t checksum, ByteSpan bytes) {
    return bytes.empty() ? checksum : static_cast<uint32_t>(crc32_z(checksum, bytes.data(), bytes.size()));
}

uint64_t mostBytesOf(Kind kind) { return kind == Kind::Link ? mostLinkBytes : mostFileBytes; }
uint64_t mostUnpackedOf(Kind kind) { return kind == Kind::Link ? mostUnpackedLinkBytes : mostUnpackedFileBytes; }

/// Also for a start that is shorter than a signature.
std::optional<Kind> kindBeginning(ByteSpan start) {
    for (const Kind kind : {Kind::File, Kind::Link, Kind::Analysis}) {
        if (signatureOf(kind).starts_with(textOf(start).substr(0, signatureBytes))) return kind;
    }
    return std::nullopt;
}

}  // namespace

std::optional<Kind> kindOf(ByteSpan start) noexcept {
    return start.size() < signatureBytes ? std::nullopt : kindBeginning(start);
}

void ContainerWriter::add(std::string_view tag, ByteSpan payload) {
    const size_t start = chunks_.size();
    putBytes(chunks_, bytesOf(tag));
    putFixed(chunks_, payload.size(), 4);
    putBytes(chunks_, payload);
    // Each checksum goes on from the last, so that chunks cannot be lost or change places unnoticed.
    checksum_ = extendChecksum(checksum_, ByteSpan(chunks_).subspan(start));
    putFixed(chunks_, checksum_, checksumBytes);
    length_ += chunks_.size() - start;
    if (payload.size() > mostChunkBytes || length_ > mostBytesOf(kind_)) fault_ = Fault::TooLarge;
}

void ContainerWriter::addDeflated(std::string_view tag, ByteSpan payload) {
    // A link must be short, and a file quick to write.
    const int effort = kind_ == Kind::Link ? Z_BEST_COMPRESSION : Z_BEST_SPEED;
    Bytes packed;
    putVarint(packed, payload.size());
    const size_t start = packed.size();
    uLongf size = compressBound(payload.size());
    packed.resize(start + size);
    const bool deflated = compress2(&packed[start], &size, payload.data(), payload.size(), effort) == Z_OK;
    packed.resize(start + size);
    add(tag, packed);
    unpacked_ += payload.size();
    if (payload.size() > mostChunkBytes || unpacked_ > mostUnpackedOf(kind_)) fault_ = Fault::TooLargeUnpacked;
    if (!deflated) fault_ = Fault::NoMemory;
}

Bytes ContainerWriter::header(uint32_t version) const {
    Bytes bytes;
    putBytes(bytes, bytesOf(signatureOf(kind_)));
    putFixed(bytes, version, 4);
    putFixed(bytes, length_, 8);
    putFixed(bytes, extendChecksum(0, bytes), checksumBytes);
    return bytes;
}

Bytes ContainerWriter::whole() const {
    Bytes bytes = header();
    putBytes(bytes, chunks_);
    return bytes;
}

size_t ContainerReader::wanted() const noexcept {
    if (position_ == 0) return headerBytes;
    if (payloadBytes_) return *payloadBytes_ + checksumBytes;
    return position_ < length_ ? chunkHeadBytes : 0;
}

Fault ContainerReader::readHeader(ByteSpan piece) {
    const auto kind = kindBeginning(piece);
    if (!kind) return Fault::NotOurs;
    if (piece.size() < headerBytes) return Fault::Cut;
    ByteReader in(piece.subspan(signatureBytes));
    const uint64_t version = in.fixed(4);
    kind_ = *kind;
    length_ = in.fixed(8);
    position_ = headerBytes;
    if (in.fixed(checksumBytes) != extendChecksum(0, piece.first(headerBytes - checksumBytes))) return Fault::Damaged;
    if (version > containerVersion) return Fault::Newer;
    if (version == 0 || length_ < headerBytes) return Fault::Damaged;
    if (length_ > mostBytesOf(kind_)) return Fault::TooLarge;
    // A link is read as far as it goes, which tells a lost end from a gap in the middle.
    return kind_ != Kind::Link && available_ < length_ ? Fault::Cut : Fault::None;
}

Fault ContainerReader::feed(ByteSpan piece, std::optional<Chunk>& chunk) {
    chunk.reset();
    if (position_ == 0) return readHeader(piece);
    if (position_ + wanted() > length_) return Fault::Damaged;
    if (piece.size() < wanted()) return Fault::Cut;
    position_ += wanted();
    ByteReader in(piece);
    if (!payloadBytes_) {
        tag_ = textOf(in.bytes(tagBytes));
        payloadBytes_ = static_cast<size_t>(in.fixed(4));
        checksum_ = extendChecksum(checksum_, piece.first(chunkHeadBytes));
        return *payloadBytes_ > mostChunkBytes ? Fault::Damaged : Fault::None;
    }
    const ByteSpan payload = in.bytes(*payloadBytes_);
    payloadBytes_.reset();
    checksum_ = extendChecksum(checksum_, payload);
    if (in.fixed(checksumBytes) != checksum_) return Fault::Damaged;
    chunk = Chunk{tag_, payload};
    return Fault::None;
}

Fault ContainerReader::unpack(ByteSpan payload, Bytes& unpacked) {
    ByteReader in(payload);
    const uint64_t size = in.varint();
    if (size == 0 || in.rest().empty()) return Fault::Damaged;
    unpacked_ += size;
    if (size > mostChunkBytes || unpacked_ > mostUnpackedOf(kind_)) return Fault::TooLargeUnpacked;
    unpacked.assign(static_cast<size_t>(size), 0);
    uLongf got = unpacked.size();
    const int outcome = uncompress(unpacked.data(), &got, in.rest().data(), in.rest().size());
    if (outcome == Z_MEM_ERROR) return Fault::NoMemory;
    return outcome == Z_OK && got == size ? Fault::None : Fault::Damaged;
}

}  // namespace cantoscope::archive
