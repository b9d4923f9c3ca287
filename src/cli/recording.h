// What `analyze` and `export` work on: an audio file or a .cantoscope file, with its analysis.
#pragma once

#include <ostream>

#include "cli/analyze.h"
#include "take/archive/take_document.h"

namespace cantoscope {

struct RecordingParts {
    bool sound = false;
    bool analysis = true;
};

/// A take keeps its stored analysis unless the request asks for another kind. An audio file's title is its name.
archive::TakeDocument readRecording(const AnalyzeRequest& request, RecordingParts parts, std::ostream& warnings);

}  // namespace cantoscope
