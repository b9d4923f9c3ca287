// A take that is in memory as a whole, as a file or a link.
#pragma once

#include "take/archive/details.h"
#include "take/archive/opus_sound.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

struct TakeDocument {
    TakeDetails details;
    std::optional<Analysis> analysis;
    /// `details.samples` of them.
    std::vector<int16_t> sound;
};

Result<Bytes> encodeTake(const TakeDocument& take, Kind kind, int bitsPerSecond = defaultLinkBitRate);

}  // namespace cantoscope::archive
