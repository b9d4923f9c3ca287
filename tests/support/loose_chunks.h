// Takes a stored take apart and seals it again, so that a changed byte reaches the parsers behind the checksums.
#pragma once

#include "take/archive/stored_analysis.h"
#include "take/archive/take_writer.h"

namespace cantoscope::archive {

struct LooseChunk {
    std::string tag;
    /// Unpacked.
    Bytes payload;
};

inline bool isDeflated(std::string_view tag) { return tag == detailsTag || tag == rowsTag; }

/// As far as they can be read.
inline std::vector<LooseChunk> looseChunks(ByteSpan bytes) {
    std::vector<LooseChunk> chunks;
    ContainerReader container(bytes.size());
    std::optional<Chunk> chunk;
    for (ByteReader in(bytes);
         container.wanted() > 0 && !failed(container.feed(in.bytes(container.wanted()), chunk));) {
        if (!chunk) continue;
        chunks.push_back({std::string(chunk->tag), {chunk->payload.begin(), chunk->payload.end()}});
        if (isDeflated(chunk->tag) && failed(container.unpack(chunk->payload, chunks.back().payload))) break;
    }
    return chunks;
}

inline Bytes sealed(const std::vector<LooseChunk>& chunks, Kind kind, uint32_t version = containerVersion) {
    ContainerWriter out(kind);
    for (const auto& [tag, payload] : chunks) {
        if (isDeflated(tag)) {
            out.addDeflated(tag, payload);
        } else {
            out.add(tag, payload);
        }
    }
    Bytes bytes = out.header(version);
    putBytes(bytes, out.takeChunks());
    return bytes;
}

}  // namespace cantoscope::archive
