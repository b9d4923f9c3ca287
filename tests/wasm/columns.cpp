// The page's share of the live analysis, the spectrogram and the read-outs, without the rest of app.wasm, which needs a
// browser.
#include <emscripten.h>

#include "take/packet.h"
#include "ui/spectrogram/column_analyzer.h"
#include "ui/state/readings.h"
#include "voice/register/reading.h"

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

/// What the Note card shows.
EMSCRIPTEN_KEEPALIVE float columnsShownPitch() {
    return ui::runningPitch(take.analysis.frames, std::ssize(take.analysis.frames) - 1);
}

/// 1 if the Register card says head, -1 for chest, otherwise 0.
EMSCRIPTEN_KEEPALIVE int columnsSureRegister() {
    const auto shown = readRegister(ui::steadyRegister(take.analysis.frames, std::ssize(take.analysis.frames) - 1));
    return (shown == RegisterReading::Head ? 1 : 0) - (shown == RegisterReading::Chest ? 1 : 0);
}
}
