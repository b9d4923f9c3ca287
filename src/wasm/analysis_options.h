// Receives the page's AnalysisOptions (web/src/bridge.ts) in live.wasm and offline.wasm alike.
#pragma once

#include "voice/analyzer.h"

namespace cantoscope {

/// What the page wrote to `optionsInbox` as JSON. The default stands in for anything absent or unreadable.
AnalyzerOptions receivedOptions();

}  // namespace cantoscope
