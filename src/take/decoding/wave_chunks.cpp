#include "take/decoding/wave_chunks.h"

#include <algorithm>

namespace cantoscope {
namespace {

constexpr int mostWaveChunks = 1000;
constexpr size_t longestFormatChunk = 256;

/// What programs write while they do not know the size yet: the largest number of 31, 32, 63 or 64 bits, or near it.
bool isPlaceholderSize(uint64_t size) noexcept {
    const auto isNear = [size](uint64_t limit) { return size <= limit + 0x100 && size >= limit - 0x1000000; };
    return isNear(0x7FFFFFFF) || isNear(0xFFFFFFFF) || size >> 62 != 0;
}

bool startsWithChunkName(std::string_view bytes) noexcept {
    return bytes.size() >= 4 &&
           std::all_of(bytes.begin(), bytes.begin() + 4, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

}  // namespace

WaveChunks walkWaveChunks(const FileBytes& file) {
    const std::string head = file.at(0, 40);
    WaveChunks chunks;
    chunks.isAiff = head.starts_with("FORM");
    chunks.order = chunks.isAiff || head.starts_with("RIFX") ? ByteOrder::Big : ByteOrder::Little;
    // Wave64 has longer names, which start with the usual ones, and sizes that count the chunk's header.
    const bool isWide = head.starts_with("riff");
    const size_t headerBytes = isWide ? 24 : 8;
    const auto sizeIn = [&](std::string_view header) {
        if (!isWide) return unsignedAt(header, 4, 4, chunks.order);
        return std::max<uint64_t>(unsignedAt(header, 16, 8, chunks.order), headerBytes) - headerBytes;
    };
    const bool hasLongSizes = hasTagAt(head, 12, "ds64");
    const uint64_t formBytes = hasLongSizes ? unsignedAt(head, 20, 8, chunks.order) : sizeIn(head);
    const bool formIsShort = !isPlaceholderSize(formBytes) && formBytes + headerBytes > file.size;

    uint64_t at = isWide ? 40 : 12;
    for (int count = 0; count < mostWaveChunks && (chunks.format.empty() || !chunks.soundStart); ++count) {
        const std::string header = file.at(at, headerBytes);
        if (header.size() < headerBytes) break;
        at += headerBytes;
        const uint64_t rest = file.size - at;
        uint64_t size = sizeIn(header);
        if (header.starts_with(chunks.isAiff ? "COMM" : "fmt ")) {
            chunks.format = file.at(at, std::min<uint64_t>(size, longestFormatChunk));
        } else if (header.starts_with(chunks.isAiff ? "SSND" : "data")) {
            if (hasLongSizes) size = unsignedAt(head, 28, 8, chunks.order);
            // A recorder that is killed never fills in the size. Its sound runs to the end of the file.
            const bool isFinished = formBytes + headerBytes == file.size && startsWithChunkName(file.at(at, 4));
            if (size == 0 && !isFinished) {
                size = rest;
                chunks.cutOff = formIsShort;
            } else if (isPlaceholderSize(size)) {
                size = rest;
            }
            chunks.cutOff = chunks.cutOff || size > rest + rest / 100 + 64;
            chunks.soundStart = at;
            chunks.soundBytes = std::min(size, rest);
        }
        if (size > rest) break;
        at += size;
        // Some programs leave out the byte that pads a chunk to an even size.
        if (isWide)
            at += -size & 7;
        else if (size % 2 == 1 && !startsWithChunkName(file.at(at, 4)))
            ++at;
    }
    if (!chunks.soundStart) chunks.cutOff = formIsShort;
    return chunks;
}

}  // namespace cantoscope
