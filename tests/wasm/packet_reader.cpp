// Opens packets for agreement.spec.ts just as the app does, so that the test need not know their layout.
#include <emscripten.h>

#include <vector>

#include "take/packet.h"

namespace {

std::vector<uint8_t> inbox;
cantoscope::Take take;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE uint8_t* readerInbox(size_t bytes) {
    inbox.resize(bytes);
    return inbox.data();
}

EMSCRIPTEN_KEEPALIVE bool readerApply() { return cantoscope::applyPacket(inbox, take); }
EMSCRIPTEN_KEEPALIVE double readerAudioSeconds() {
    return static_cast<double>(take.audio.size()) / cantoscope::analysisRate;
}
EMSCRIPTEN_KEEPALIVE size_t readerFrameCount() { return take.analysis.frames.size(); }
EMSCRIPTEN_KEEPALIVE float readerPitch(size_t frame) { return take.analysis.frames[frame].f0; }
EMSCRIPTEN_KEEPALIVE float readerRegister(size_t frame) { return take.analysis.frames[frame].registerScore; }
EMSCRIPTEN_KEEPALIVE int readerVowel(size_t frame) { return static_cast<int>(take.analysis.frames[frame].vowel); }
EMSCRIPTEN_KEEPALIVE size_t readerEpochCount() { return take.analysis.epochs.size(); }
EMSCRIPTEN_KEEPALIVE double readerEpochTime(size_t epoch) { return take.analysis.epochs[epoch].time; }
}
