// The analysis of a whole recording.
#pragma once

#include <vector>

#include "voice/frame.h"
#include "voice/glottis/epoch.h"
#include "voice/notes/note.h"

namespace cantoscope {

struct Analysis {
    Seconds duration = 0;
    /// As in `AnalyzerOptions`.
    bool accompanied = false;
    std::vector<Frame> frames;
    /// In order of time.
    std::vector<Epoch> epochs;
    /// In order of time. A live take has none until `updateNotes` is called.
    std::vector<Note> notes;
};

}  // namespace cantoscope
