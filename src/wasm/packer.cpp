// Entry points of packer.wasm, which lets the page hold a take's sound compressed (web/src/core/sound_packer.ts).
// They run on the page's thread.
#include <emscripten.h>

#include "take/archive/lossless_sound.h"

using namespace cantoscope::archive;

namespace {

std::vector<int16_t> plain;
Bytes packed;

}  // namespace

extern "C" {

/// Each of these two makes room for that many, and keeps what is there.
EMSCRIPTEN_KEEPALIVE int16_t* packerSamples(size_t count) {
    plain.resize(count);
    return plain.data();
}

EMSCRIPTEN_KEEPALIVE uint8_t* packerBytes(size_t count) {
    packed.resize(count);
    return packed.data();
}

/// Returns the number of bytes.
EMSCRIPTEN_KEEPALIVE size_t packerPack() {
    packed = encodeLossless(plain);
    return packed.size();
}

EMSCRIPTEN_KEEPALIVE bool packerUnpack() { return decodeLossless(packed, plain); }
}
