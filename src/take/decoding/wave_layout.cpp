#include "take/decoding/wave_layout.h"

#include <algorithm>

#include "take/decoding/sound_source.h"
#include "take/decoding/wave_chunks.h"

namespace cantoscope {
namespace {

enum WaveEncoding : uint16_t { Pcm = 1, MsAdpcm = 2, Float = 3, ALaw = 6, MuLaw = 7, ImaAdpcm = 17 };
constexpr uint64_t extensibleWave = 0xFFFE;
constexpr size_t plainWaveFormatBytes = 16;
constexpr size_t plainAiffFormatBytes = 18;

uint64_t waveEncodingOf(const WaveChunks& chunks) {
    const uint64_t tag = unsignedAt(chunks.format, 0, 2, chunks.order);
    return tag == extensibleWave ? unsignedAt(chunks.format, 24, 2, chunks.order) : tag;
}

/// AIFC's name for the encoding, in the spelling that miniaudio knows; empty if it knows none.
std::string aiffEncodingOf(const FileBytes& file, const WaveChunks& chunks) {
    if (file.at(8, 4) != "AIFC") return "NONE";
    const auto isNamed = [&](std::string_view name) { return hasTagAt(chunks.format, plainAiffFormatBytes, name); };
    for (const char* name : {"NONE", "twos", "in24", "in32"}) {
        if (isNamed(name)) return "NONE";
    }
    for (const char* name : {"raw ", "sowt", "fl32", "FL32", "fl64", "FL64", "alaw", "ALAW", "ulaw", "ULAW"}) {
        if (isNamed(name)) return name;
    }
    return "";
}

FileBytes plainWave(const FileBytes& file, const WaveChunks& chunks, uint64_t start) {
    const auto number = [&](uint64_t value, size_t width) { return bytesOfUnsigned(value, width, chunks.order); };
    const std::string unknown = number(UINT32_MAX, 4);
    const std::string rest = "fmt " + number(plainWaveFormatBytes, 4) + number(waveEncodingOf(chunks), 2) +
                             chunks.format.substr(2, plainWaveFormatBytes - 2) + "data" + number(chunks.soundBytes, 4);
    const std::string longSizes = "ds64" + number(24, 4) + number(0, 8) + number(chunks.soundBytes, 8) + number(0, 8);
    return file.part(start, chunks.soundBytes,
                     chunks.order == ByteOrder::Big ? "RIFX" + unknown + "WAVE" + rest
                                                    : "RF64" + unknown + "WAVE" + longSizes + rest);
}

/// miniaudio inverts A-law and µ-law when they come in AIFC, so they are passed to it as WAV.
WaveChunks compandedAiffAsWave(std::string_view format, WaveEncoding encoding, uint64_t soundBytes) {
    const auto number = [](uint64_t value, size_t width) { return bytesOfUnsigned(value, width, ByteOrder::Little); };
    const uint64_t channels = unsignedAt(format, 0, 2, ByteOrder::Big);
    // The rate is a float of 80 bits: a biased exponent, then a mantissa whose first bit is the whole part.
    const uint64_t shift = 16383 + 63 - unsignedAt(format, 8, 2, ByteOrder::Big);
    const uint64_t rate = shift < 64 ? unsignedAt(format, 10, 8, ByteOrder::Big) >> shift : 0;
    return {.format = number(encoding, 2) + number(channels, 2) + number(rate, 4) + number(rate * channels, 4) +
                      number(channels, 2) + number(8, 2),
            .soundBytes = soundBytes};
}

FileBytes plainAiff(const FileBytes& file, const WaveChunks& chunks, uint64_t start) {
    const auto number = [](uint64_t value, size_t width) { return bytesOfUnsigned(value, width, ByteOrder::Big); };
    const std::string encoding = aiffEncodingOf(file, chunks);
    const bool isCompanded = encoding.ends_with("law") || encoding.ends_with("LAW");
    const uint64_t channels = unsignedAt(chunks.format, 0, 2, ByteOrder::Big);
    const uint64_t sampleBytes = isCompanded ? 1 : (unsignedAt(chunks.format, 6, 2, ByteOrder::Big) + 7) / 8;
    const uint64_t frameBytes = std::max<uint64_t>(channels * sampleBytes, 1);
    const uint64_t skipped = std::min(8 + unsignedAt(file.at(start, 4), 0, 4, ByteOrder::Big), chunks.soundBytes);
    uint64_t frames = (chunks.soundBytes - skipped) / frameBytes;
    if (const uint64_t stated = unsignedAt(chunks.format, 2, 4, ByteOrder::Big)) frames = std::min(frames, stated);
    if (isCompanded) {
        const WaveEncoding law = encoding == "alaw" || encoding == "ALAW" ? ALaw : MuLaw;
        return plainWave(file, compandedAiffAsWave(chunks.format, law, frames * frameBytes), start + skipped);
    }
    const std::string header = "FORM" + number(UINT32_MAX, 4) + "AIFCCOMM" + number(24, 4) + number(channels, 2) +
                               number(frames, 4) + number(8 * sampleBytes, 2) + chunks.format.substr(8, 10) + encoding +
                               number(0, 2) + "SSND" + number(frames * frameBytes, 4) + number(0, 8);
    return file.part(start + skipped, frames * frameBytes, header);
}

bool hasWholeFormat(const WaveChunks& chunks) {
    return chunks.format.size() >= (chunks.isAiff ? plainAiffFormatBytes : plainWaveFormatBytes);
}

}  // namespace

bool startsLikeWave(std::string_view head) noexcept {
    for (const std::string_view tag : {"RIFF", "RIFX", "RF64", "BW64"}) {
        if (head.starts_with(tag)) return head.size() < 12 || hasTagAt(head, 8, "WAVE");
    }
    return head.starts_with("riff\x2E\x91") || (head.starts_with("FORM") && hasTagAt(head, 8, "AIF"));
}

bool hasForeignWaveEncoding(const FileBytes& file) {
    const WaveChunks chunks = walkWaveChunks(file);
    if (!hasWholeFormat(chunks) || !chunks.soundStart) return false;
    if (chunks.isAiff) return aiffEncodingOf(file, chunks).empty();
    const uint64_t encoding = waveEncodingOf(chunks);
    if (encoding == MsAdpcm || encoding == ImaAdpcm) return unsignedAt(chunks.format, 14, 2, chunks.order) != 4;
    return encoding != Pcm && encoding != Float && encoding != ALaw && encoding != MuLaw;
}

Result<WaveLayout> findWaveLayout(const FileBytes& file) {
    const WaveChunks chunks = walkWaveChunks(file);
    if (!hasWholeFormat(chunks) || !chunks.soundStart) return chunks.cutOff ? cutOffBeforeSound() : undecodable();
    return WaveLayout{(chunks.isAiff ? plainAiff : plainWave)(file, chunks, *chunks.soundStart), chunks.cutOff};
}

}  // namespace cantoscope
