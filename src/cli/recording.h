// What `analyze` and `export` work on: an audio file or a .cantoscope file, with its analysis.
#pragma once

#include <ostream>

#include "cli/analyze.h"
#include "take/archive/take_document.h"

namespace cantoscope {

struct RecordingParts {
    bool sound = false;
    bool analysis = true;
    /// Whether the analysis keeps what it read in the app's own tones, as a take file does.
    bool ownSound = false;
};

/// A take keeps its stored analysis unless the request asks for another kind. An audio file's title is its name.
archive::TakeDocument readRecording(const AnalyzeRequest& request, RecordingParts parts, std::ostream& warnings);

}  // namespace cantoscope
