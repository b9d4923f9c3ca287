#include "take/archive/take_reader.h"

#include "take/archive/limits.h"
#include "take/archive/lossless_sound.h"
#include "take/archive/stored_analysis.h"
#include "take/archive/take_writer.h"
#include "take/archive/trim.h"

namespace cantoscope::archive {

Fault TakeReader::feed(ByteSpan piece) {
    sound_.clear();
    std::optional<Chunk> chunk;
    if (const Fault fault = container_.feed(piece, chunk); failed(fault)) return fault;
    if (container_.kind() == Kind::Analysis) return Fault::NotOurs;
    if (const Fault fault = chunk ? readChunk(*chunk) : Fault::None; failed(fault)) return fault;
    if (wanted() > 0) return Fault::None;
    if (!details_ || samplesLeft_ > 0) return Fault::Damaged;
    fitToSound(analysis_, details_->duration());
    return Fault::None;
}

Fault TakeReader::readChunk(const Chunk& chunk) {
    if (chunk.tag == detailsTag) return details_ ? Fault::Damaged : readDetails(chunk.payload);
    const bool isSound = chunk.tag == (container_.kind() == Kind::Link ? opusTag : losslessTag);
    if (!isSound && chunk.tag != rowsTag) return chunk.skip();
    if (!details_) return Fault::Damaged;
    if (isSound) return readSound(chunk.payload);
    return readAnalysisChunk(chunk.payload, container_, details_->duration(), analysis_);
}

Fault TakeReader::readDetails(ByteSpan payload) {
    Bytes json;
    TakeDetails details;
    if (const Fault fault = container_.unpack(payload, json); failed(fault)) return fault;
    if (const Fault fault = parseDetails(textOf(json), details); failed(fault)) return fault;
    if (container_.kind() == Kind::Link) {
        if (details.sampleRate != linkSampleRate) return Fault::Damaged;
        if (details.duration() > longestLinkTake) return Fault::TooLongForLink;
        opus_.emplace();
    }
    samplesLeft_ = details.samples;
    details_ = std::move(details);
    return Fault::None;
}

Fault TakeReader::readSound(ByteSpan payload) {
    if (opus_) {
        if (const Fault fault = opus_->decode(payload, samplesLeft_, sound_); failed(fault)) return fault;
    } else if (!decodeLossless(payload, sound_) || sound_.size() > samplesLeft_) {
        return Fault::Damaged;
    }
    samplesLeft_ -= sound_.size();
    return Fault::None;
}

}  // namespace cantoscope::archive
