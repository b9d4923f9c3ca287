#include "take/packet.h"

#include <cstring>

namespace cantoscope {
namespace {

enum class RecordKind : uint32_t { Audio, Frames, Restart, Epochs, Notes };

struct RecordHeader {
    RecordKind kind;
    uint32_t bytes;
};

struct AnalysisStart {
    Seconds duration;
    uint64_t accompanied;
};

/// Room for a header in front of every few samples, should the input come in tiny blocks.
constexpr size_t bytesPerSecond = 3 * analysisRate * sizeof(int16_t) + 2 * framesPerSecond * sizeof(Frame) +
                                  2 * static_cast<size_t>(highestPitch) * sizeof(Epoch);

/// Returns the bytes written: none when there are no items, or no room for them.
template <typename T>
size_t writeRecord(std::span<uint8_t> room, RecordKind kind, std::span<const T> items) noexcept {
    const RecordHeader header{kind, static_cast<uint32_t>(items.size_bytes())};
    if (items.empty() || sizeof header + header.bytes > room.size()) return 0;
    std::memcpy(room.data(), &header, sizeof header);
    std::memcpy(&room[sizeof header], items.data(), header.bytes);
    return sizeof header + header.bytes;
}

template <typename T>
void appendRecord(std::vector<uint8_t>& packet, RecordKind kind, std::span<const T> items) {
    const size_t before = packet.size();
    packet.resize(before + sizeof(RecordHeader) + items.size_bytes());
    packet.resize(before + writeRecord(std::span(packet).subspan(before), kind, items));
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
        case RecordKind::Epochs: return appendItems(payload, take.analysis.epochs);
        case RecordKind::Notes: return appendItems(payload, take.analysis.notes);
        case RecordKind::Restart: {
            AnalysisStart start{};
            if (payload.size() != sizeof start) return false;
            std::memcpy(&start, payload.data(), sizeof start);
            take.analysis = {.duration = start.duration, .accompanied = start.accompanied != 0};
            return true;
        }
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
    holdsFrame_ = true;
    size_ += writeRecord<Frame>(std::span(buffer_).subspan(size_), RecordKind::Frames, {&frame, 1});
}

void PacketWriter::onEpochs(std::span<const Epoch> epochs) noexcept {
    size_ += writeRecord(std::span(buffer_).subspan(size_), RecordKind::Epochs, epochs);
}

std::vector<uint8_t> packAnalysis(const Analysis& analysis, std::vector<uint8_t> packet) {
    packet.reserve(packet.size() + 4 * sizeof(RecordHeader) + sizeof(AnalysisStart) +
                   std::span(analysis.frames).size_bytes() + std::span(analysis.epochs).size_bytes() +
                   std::span(analysis.notes).size_bytes());
    const AnalysisStart start{analysis.duration, analysis.accompanied ? 1U : 0U};
    appendRecord<AnalysisStart>(packet, RecordKind::Restart, {&start, 1});
    appendRecord<Frame>(packet, RecordKind::Frames, analysis.frames);
    appendRecord<Epoch>(packet, RecordKind::Epochs, analysis.epochs);
    appendRecord<Note>(packet, RecordKind::Notes, analysis.notes);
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
