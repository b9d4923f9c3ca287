// Reads a .cantoscope file piece by piece. Throws `UserError`.
#pragma once

#include <functional>

#include "cli/files.h"
#include "take/archive/take_document.h"

namespace cantoscope {

/// By its content. False for a pipe, which cannot be looked into and then read again.
bool isTakeFile(const Path& file);

using SoundSink = std::function<void(const archive::TakeDetails&, std::span<const int16_t>)>;

/// Checks the whole file. The sound goes to `onSound`, and not into the result.
archive::TakeDocument readTakeFile(const Path& file, const SoundSink& onSound);

}  // namespace cantoscope
