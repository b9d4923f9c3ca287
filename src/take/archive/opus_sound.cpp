#include "take/archive/opus_sound.h"

#include <opus.h>

#include <array>

namespace cantoscope::archive {
namespace {

constexpr int packetSamples = linkSampleRate / 50;
/// 120 ms, the most that Opus puts in a packet.
constexpr int longestPacket = 5760;
constexpr size_t largestPacket = 1275;
/// Small, since only a chunk that arrives whole can be told to be damaged rather than cut.
constexpr size_t opusChunkBytes = 2048;

}  // namespace

LinkSoundWriter::LinkSoundWriter(int sampleRate, uint64_t samples, int bitsPerSecond)
    : converter_(sampleRate, linkSampleRate, samples),
      encoder_(opus_encoder_create(linkSampleRate, 1, OPUS_APPLICATION_AUDIO, nullptr), opus_encoder_destroy) {
    if (!encoder_) return;
    opus_encoder_ctl(encoder_.get(), OPUS_SET_BITRATE(std::clamp(bitsPerSecond, 8000, 128000)));
    // The speech modes would not keep the waveform that the closures are drawn on.
    opus_encoder_ctl(encoder_.get(), OPUS_SET_SIGNAL(OPUS_SIGNAL_MUSIC));
    opus_encoder_ctl(encoder_.get(), OPUS_SET_LSB_DEPTH(16));
    opus_encoder_ctl(encoder_.get(), OPUS_GET_LOOKAHEAD(&delay_));
    skip_ = delay_;
}

Fault LinkSoundWriter::append(std::span<const int16_t> samples, ContainerWriter& out) {
    converter_.convert(samples, waiting_);
    return encodeWaiting(out);
}

Fault LinkSoundWriter::finish(ContainerWriter& out) {
    waiting_.resize((waiting_.size() + delay_ + packetSamples - 1) / packetSamples * packetSamples);
    const Fault fault = encodeWaiting(out);
    if (!packets_.empty()) writeChunk(out);
    return fault;
}

Fault LinkSoundWriter::encodeWaiting(ContainerWriter& out) {
    if (!encoder_) return Fault::NoMemory;
    std::array<uint8_t, largestPacket> packet{};
    size_t done = 0;
    for (; done + packetSamples <= waiting_.size(); done += packetSamples) {
        const int size =
            opus_encode_float(encoder_.get(), &waiting_[done], packetSamples, packet.data(), largestPacket);
        if (size <= 0) return Fault::NoMemory;
        putSized(packets_, std::span(packet).first(size));
        if (packets_.size() >= opusChunkBytes) writeChunk(out);
    }
    waiting_.erase(waiting_.begin(), waiting_.begin() + static_cast<ptrdiff_t>(done));
    return Fault::None;
}

void LinkSoundWriter::writeChunk(ContainerWriter& out) {
    Bytes payload;
    putVarint(payload, std::exchange(skip_, 0));
    putBytes(payload, std::exchange(packets_, {}));
    out.add(opusTag, payload);
}

LinkSoundReader::LinkSoundReader() : decoder_(opus_decoder_create(linkSampleRate, 1, nullptr), opus_decoder_destroy) {}

Fault LinkSoundReader::decode(ByteSpan payload, uint64_t left, std::vector<int16_t>& samples) {
    if (!decoder_) return Fault::NoMemory;
    samples.clear();
    ByteReader in(payload);
    uint64_t skip = in.varint();
    if (skip > longestPacket) return Fault::Damaged;
    std::array<int16_t, longestPacket> decoded{};
    while (!in.rest().empty()) {
        const ByteSpan packet = in.sized();
        if (packet.empty() || samples.size() == left) return Fault::Damaged;
        const int count = opus_decode(decoder_.get(), packet.data(), static_cast<int>(packet.size()), decoded.data(),
                                      longestPacket, 0);
        if (count <= 0) return Fault::Damaged;
        const auto skipped = static_cast<ptrdiff_t>(std::min<uint64_t>(skip, count));
        const auto kept = static_cast<ptrdiff_t>(std::min<uint64_t>(count - skipped, left - samples.size()));
        samples.insert(samples.end(), decoded.begin() + skipped, decoded.begin() + skipped + kept);
        skip -= skipped;
    }
    return samples.empty() ? Fault::Damaged : Fault::None;
}

}  // namespace cantoscope::archive
