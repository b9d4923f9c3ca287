#include "take/packet.h"

#include <cstring>

namespace cantoscope {
namespace {

enum class RecordKind : uint32_t { Audio, Frames, Restart };

struct RecordHeader {
    RecordKind kind;
    uint32_t bytes;
};

/// Room for a header in front of every few samples, should the input come in tiny blocks.
constexpr size_t bytesPerSecond = 3 * analysisRate * sizeof(int16_t) + 2 * framesPerSecond * sizeof(Frame);

template <typename T>
void appendRecord(std::vector<uint8_t>& packet, RecordKind kind, std::span<const T> items) {
    const RecordHeader header{kind, static_cast<uint32_t>(items.size_bytes())};
    const auto* headerBytes = reinterpret_cast<const uint8_t*>(&header);
    const auto* itemBytes = reinterpret_cast<const uint8_t*>(items.data());
    packet.insert(packet.end(), headerBytes, headerBytes + sizeof header);
    packet.insert(packet.end(), itemBytes, itemBytes + items.size_bytes());
}

template <typename T>
bool appendItems(std::span<const uint8_t> payload, std::vector<T>& items) {
    if (payload.size() % sizeof(T) != 0) return false;
    if (payload.empty()) return true;
    const size_t before = items.size();
    items.resize(before + payload.size() / sizeof(T));
    std::memcpy(&items[before], payload.data(), payload.size());
    return true;
}

bool applyRecord(RecordKind kind, std::span<const uint8_t> payload, Take& take) {
    switch (kind) {
        case RecordKind::Audio: {
            std::vector<int16_t> samples;
            if (!appendItems(payload, samples)) return false;
            take.audio.append(samples);
            take.analysis.duration = static_cast<Seconds>(take.audio.size()) / analysisRate;
            return true;
        }
        case RecordKind::Frames: return appendItems(payload, take.analysis.frames);
        case RecordKind::Restart:
            if (payload.size() != sizeof(Seconds)) return false;
            take.analysis = {};
            std::memcpy(&take.analysis.duration, payload.data(), sizeof(Seconds));
            return true;
    }
    return false;
}

}  // namespace

PacketWriter::PacketWriter(Seconds capacity) : buffer_(static_cast<size_t>(capacity * bytesPerSecond) + 4096) {}

void PacketWriter::onAudio(std::span<const float> samples) noexcept {
    const RecordHeader header{RecordKind::Audio, static_cast<uint32_t>(samples.size() * sizeof(int16_t))};
    if (size_ + sizeof header + header.bytes > buffer_.size()) return;
    std::memcpy(&buffer_[size_], &header, sizeof header);
    size_ += sizeof header;
    for (const float sample : samples) {
        const auto value = static_cast<int16_t>(std::rint(std::clamp(sample * 32768, -32768.0F, 32767.0F)));
        std::memcpy(&buffer_[size_], &value, sizeof value);
        size_ += sizeof value;
    }
}

void PacketWriter::onFrame(const Frame& frame) noexcept {
    const RecordHeader header{RecordKind::Frames, sizeof frame};
    if (size_ + sizeof header + sizeof frame > buffer_.size()) return;
    std::memcpy(&buffer_[size_], &header, sizeof header);
    std::memcpy(&buffer_[size_ + sizeof header], &frame, sizeof frame);
    size_ += sizeof header + sizeof frame;
}

std::vector<uint8_t> packAnalysis(const Analysis& analysis) {
    std::vector<uint8_t> packet;
    appendRecord<Seconds>(packet, RecordKind::Restart, {&analysis.duration, 1});
    appendRecord<Frame>(packet, RecordKind::Frames, analysis.frames);
    return packet;
}

bool applyPacket(std::span<const uint8_t> packet, Take& take) {
    while (!packet.empty()) {
        RecordHeader header{};
        if (packet.size() < sizeof header) return false;
        std::memcpy(&header, packet.data(), sizeof header);
        packet = packet.subspan(sizeof header);
        if (header.bytes > packet.size() || !applyRecord(header.kind, packet.first(header.bytes), take)) return false;
        packet = packet.subspan(header.bytes);
    }
    return true;
}

}  // namespace cantoscope
