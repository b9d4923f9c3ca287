#include "take/decoding/mp3_layout.h"

#include <bit>

namespace cantoscope {
namespace {

constexpr size_t mp3SearchBytes = 1 << 17;
constexpr int convincingMp3Frames = 6;
/// Samples by which every layer III decoder lags.
constexpr uint64_t mp3DecoderDelay = 529;

struct Mp3Frame {
    size_t bytes;
    uint64_t samples;
    /// Where a first frame may hold a description of the file in place of sound.
    size_t tagOffset;
    /// The bits that all frames of a file share: version, layer and sample rate.
    uint64_t kind;
};

/// Layers II and III.
std::optional<Mp3Frame> mp3FrameAt(std::string_view bytes, size_t offset) {
    static constexpr int kilobits[3][15] = {{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
                                            {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
                                            {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}};
    static constexpr int rates[3] = {44100, 48000, 32000};
    const uint64_t header = unsignedAt(bytes, offset, 4, ByteOrder::Big);
    const uint64_t version = header >> 19 & 3;
    const uint64_t layer = 4 - (header >> 17 & 3);
    const uint64_t bitRate = header >> 12 & 15;
    const uint64_t rate = header >> 10 & 3;
    if (header >> 21 != 0x7FF || version == 1 || layer < 2 || layer > 3) return {};
    if (bitRate == 0 || bitRate == 15 || rate == 3) return {};
    const bool isMpeg1 = version == 3;
    const bool isMono = (header >> 6 & 3) == 3;
    const uint64_t samples = isMpeg1 || layer == 2 ? 1152 : 576;
    const int hertz = rates[rate] / (isMpeg1 ? 1 : version == 2 ? 2 : 4);
    const size_t size = samples * 125 * kilobits[isMpeg1 ? 3 - layer : 2][bitRate] / hertz + (header >> 9 & 1);
    const size_t sideBytes = isMpeg1 ? (isMono ? 17 : 32) : (isMono ? 9 : 17);
    return Mp3Frame{size, samples, 4 + sideBytes, header & 0x1E0C00};
}

bool startsRunOfMp3Frames(std::string_view bytes, size_t start, const Mp3Frame& first) {
    size_t offset = start;
    for (int count = 0; count < convincingMp3Frames; ++count) {
        const auto frame = mp3FrameAt(bytes, offset);
        if (!frame || frame->kind != first.kind) return start == 0 && count > 1 && offset >= bytes.size();
        offset += frame->bytes;
    }
    return true;
}

/// Reads the Xing tag, and what LAME and ffmpeg add to it.
Mp3Layout mp3LayoutFrom(std::string_view bytes, size_t start, const Mp3Frame& first) {
    const std::string_view frame = bytes.substr(start, first.bytes);
    const size_t tag = first.tagOffset;
    if (!hasTagAt(frame, tag, "Xing") && !hasTagAt(frame, tag, "Info")) return {start};
    Mp3Layout layout{start + first.bytes};
    const uint64_t fields = unsignedAt(frame, tag + 4, 4, ByteOrder::Big);
    if ((fields & 1) != 0) layout.statedSamples = unsignedAt(frame, tag + 8, 4, ByteOrder::Big) * first.samples;
    const size_t encoder = tag + 8 + 4 * std::popcount(fields & 11) + ((fields & 4) != 0 ? 100 : 0);
    if (!hasTagAt(frame, encoder, "LAME") && !hasTagAt(frame, encoder, "Lav")) return layout;
    const uint64_t gaps = unsignedAt(frame, encoder + 21, 3, ByteOrder::Big);
    layout.leadingSamples = (gaps >> 12) + mp3DecoderDelay;
    layout.trailingSamples = std::max(gaps & 0xFFF, mp3DecoderDelay) - mp3DecoderDelay;
    return layout;
}

}  // namespace

std::optional<Mp3Layout> findMp3Layout(const FileBytes& file) {
    const std::string bytes = file.at(0, mp3SearchBytes);
    for (size_t start = bytes.find('\xFF'); start != std::string::npos; start = bytes.find('\xFF', start + 1)) {
        const auto first = mp3FrameAt(bytes, start);
        if (first && startsRunOfMp3Frames(bytes, start, *first)) return mp3LayoutFrom(bytes, start, *first);
    }
    return {};
}

}  // namespace cantoscope
