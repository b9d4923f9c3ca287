// The spectrogram's share of the live analysis, without the rest of app.wasm, which needs a browser.
#include <emscripten.h>

#include "take/packet.h"
#include "ui/spectrogram/column_analyzer.h"

using namespace cantoscope;

namespace {

std::vector<uint8_t> inbox;
Take take;
ui::ColumnAnalyzer analyzer;
ui::Column column;
int64_t columnCount = 0;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE uint8_t* columnsInbox(size_t bytes) {
    inbox.resize(bytes);
    return inbox.data();
}

/// Applies the packet in the inbox, and makes a column for each frame that has its sound. Returns how many there are.
EMSCRIPTEN_KEEPALIVE int columnsAdvance(size_t bytes) {
    applyPacket(std::span(inbox).first(bytes), take);
    const int64_t ready =
        std::min<int64_t>((take.audio.size() - analyzer.reach()) / hopSamples, std::ssize(take.analysis.frames));
    for (; columnCount < ready; ++columnCount) analyzer.analyze(take, columnCount * hopSamples, column);
    return static_cast<int>(columnCount);
}

EMSCRIPTEN_KEEPALIVE float columnsNewestPitch() {
    const Frame newest = take.analysis.frames.empty() ? Frame{} : take.analysis.frames.back();
    return newest.comingF0 > 0 ? newest.comingF0 : newest.f0;
}

EMSCRIPTEN_KEEPALIVE float columnsNewestRegister() {
    return take.analysis.frames.empty() ? notJudged : take.analysis.frames.back().registerScore;
}
}
