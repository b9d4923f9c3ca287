// The fuzzer of take files and of links, which differ only in their kind.
#pragma once

#include <cstdio>
#include <cstdlib>

#include "support/decode_take.h"
#include "support/loose_chunks.h"
#include "support/take_checks.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t room);  // NOLINT(readability-identifier-naming)

namespace cantoscope::archive {

inline void fuzzTake(ByteSpan bytes) {
    TakeDocument take;
    if (failed(decodeTake(bytes, take))) return;
    const std::string flaw(flawIn(std::move(take)));
    if (flaw.empty()) return;
    std::fprintf(stderr, "Flaw: %s\n", flaw.c_str());
    std::abort();
}

/// Mostly changes one chunk and makes the checksums right again; now and then changes the bytes as they are.
inline size_t mutateTake(Kind kind, uint8_t* data, size_t size, size_t room, unsigned seed) {
    std::vector<LooseChunk> chunks = looseChunks({data, size});
    if (chunks.empty() || seed % 8 == 0) return LLVMFuzzerMutate(data, size, room);
    const size_t chosen = seed / 64 % chunks.size();
    Bytes& payload = chunks[chosen].payload;
    if (seed % 64 == 1) {
        std::swap(chunks[chosen], chunks[seed / 4096 % chunks.size()]);
    } else if (seed % 64 == 2) {
        chunks.push_back(LooseChunk(chunks[chosen]));
    } else {
        const size_t before = payload.size();
        payload.resize(before + 64);
        payload.resize(LLVMFuzzerMutate(payload.data(), before, payload.size()));
    }
    const Bytes bytes = sealed(chunks, kind);
    if (bytes.size() > room) return size;
    std::copy(bytes.begin(), bytes.end(), data);
    return bytes.size();
}

}  // namespace cantoscope::archive
