// Ogg Vorbis and Ogg Opus, through Xiph's own libraries.
#pragma once

#include "take/decoding/sound_source.h"

namespace cantoscope {

OpenedSource openVorbis(const FileBytes& file);
/// Always stereo at 48 kHz.
OpenedSource openOpus(const FileBytes& file);

}  // namespace cantoscope
