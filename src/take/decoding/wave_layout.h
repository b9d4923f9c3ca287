// Finds the sound in WAV (RIFF, RIFX, RF64, BW64, Wave64) and AIFF files, whose headers are often unfinished or odd.
#pragma once

#include "dsp/result.h"
#include "take/decoding/file_bytes.h"

namespace cantoscope {

struct WaveLayout {
    /// The same sound under a plain header with true sizes.
    FileBytes plain;
    bool cutOff = false;
};

bool startsLikeWave(std::string_view head) noexcept;
/// True for an encoding other than PCM, float, A-law, µ-law and WAV's two ADPCMs.
bool hasForeignWaveEncoding(const FileBytes& file);
Result<WaveLayout> findWaveLayout(const FileBytes& file);

}  // namespace cantoscope
