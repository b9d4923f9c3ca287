// A take's analysis and comments for other programs (docs/take-files.md).
#pragma once

#include "take/archive/details.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

/// A row for each frame. UTF-8 with a byte-order mark, without which Excel takes it for a local code page.
std::string exportCsv(const TakeDetails& details, const Analysis& analysis);

/// Praat's long text form, in UTF-8.
std::string exportTextGrid(const TakeDetails& details, const Analysis& analysis);

/// In order of their starts.
std::vector<Comment> commentsInOrder(const TakeDetails& details);

}  // namespace cantoscope::archive
