// WAV, AIFF, FLAC and MP3, through miniaudio's decoders.
#pragma once

#include "take/decoding/sound_source.h"

namespace cantoscope {

/// AIFF as well.
OpenedSource openWave(const FileBytes& file);
OpenedSource openFlac(const FileBytes& file);
OpenedSource openMp3(const FileBytes& file);

}  // namespace cantoscope
