// Opens packets for agreement.spec.ts just as the app does, so that the test need not know their layout.
#include <emscripten.h>

#include <array>
#include <vector>

#include "take/packet.h"
#include "voice/notes/find_notes.h"

namespace {

std::vector<uint8_t> inbox;
cantoscope::Take take;
bool live = false;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE uint8_t* readerInbox(size_t bytes) {
    inbox.resize(bytes);
    return inbox.data();
}

EMSCRIPTEN_KEEPALIVE bool readerApply() {
    const size_t framesBefore = take.analysis.frames.size();
    if (!cantoscope::applyPacket(inbox, take)) return false;
    if (live) cantoscope::updateNotes(take.analysis, framesBefore);
    return true;
}
EMSCRIPTEN_KEEPALIVE void readerFollowLive(bool accompanied) {
    live = true;
    take.analysis.accompanied = accompanied;
}
EMSCRIPTEN_KEEPALIVE double readerAudioSeconds() {
    return static_cast<double>(take.audio.size()) / cantoscope::analysisRate;
}
EMSCRIPTEN_KEEPALIVE size_t readerFrameCount() { return take.analysis.frames.size(); }
EMSCRIPTEN_KEEPALIVE float readerPitch(size_t frame) { return take.analysis.frames[frame].f0; }
EMSCRIPTEN_KEEPALIVE float readerRegister(size_t frame) { return take.analysis.frames[frame].registerScore; }
EMSCRIPTEN_KEEPALIVE int readerVowel(size_t frame) { return static_cast<int>(take.analysis.frames[frame].vowel); }
EMSCRIPTEN_KEEPALIVE float readerVibratoRate(size_t frame) { return take.analysis.frames[frame].vibratoRate; }
EMSCRIPTEN_KEEPALIVE size_t readerNoteCount() { return take.analysis.notes.size(); }
/// Start, end and pitch; then the vibrato's start, rate and extent, or zeros.
EMSCRIPTEN_KEEPALIVE double readerNoteFigure(size_t index, size_t figure) {
    const cantoscope::Note& note = take.analysis.notes[index];
    const cantoscope::Vibrato vibrato = note.vibrato.value_or(cantoscope::Vibrato{});
    return std::array<double, 6>{note.start, note.end, note.pitch, vibrato.start, vibrato.rate, vibrato.extent}[figure];
}
EMSCRIPTEN_KEEPALIVE size_t readerEpochCount() { return take.analysis.epochs.size(); }
EMSCRIPTEN_KEEPALIVE double readerEpochTime(size_t epoch) { return take.analysis.epochs[epoch].time; }
}
