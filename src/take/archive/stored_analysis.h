// An analysis as chunks of named columns, which do not depend on how `Frame` lies in memory.
#pragma once

#include "take/archive/container.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

inline constexpr std::string_view rowsTag = "rows";

/// Exact, except for `Kind::Link`, which keeps as much as the screen shows.
void writeAnalysis(const Analysis& analysis, Kind kind, ContainerWriter& out);

/// Adds the rows of one chunk to `analysis`, which the first table starts. `longest` bounds their number.
Fault readAnalysisChunk(ByteSpan payload, ContainerReader& container, Seconds longest,
                        std::optional<Analysis>& analysis);

/// An analysis on its own, as the library keeps it.
Bytes encodeAnalysis(const Analysis& analysis);
Fault decodeAnalysis(ByteSpan bytes, Analysis& analysis);

}  // namespace cantoscope::archive
