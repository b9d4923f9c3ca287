// Hands what Cantoscope cannot decode itself to the user's ffmpeg.
#pragma once

#include "cli/input/input_file.h"
#include "take/decoding/sound_source.h"

namespace cantoscope {

/// Opens the file's first sound track. `ownFailure` is why our decoders refused it, and stands if ffmpeg does too.
OpenedSource openWithFfmpeg(const OpenFile& file, const Failure& ownFailure);

}  // namespace cantoscope
