// The spectrum that the analyses of a frame share.
#pragma once

#include "dsp/spectrum.h"
#include "voice/frame.h"

namespace cantoscope {

/// 50 ms: nearly three periods of the lowest pitch.
inline constexpr size_t frameWindowLength = 1200;
inline constexpr size_t frameFftSize = 2048;
inline constexpr Hertz frameBinWidth = static_cast<Hertz>(analysisRate) / frameFftSize;

inline Spectrum makeFrameSpectrum() { return {WindowShape::Hann, frameWindowLength, frameFftSize}; }

/// The `length` samples round the centre of a recording's frame; empty if they reach past either end.
inline std::span<const float> samplesAroundFrame(std::span<const float> recording, size_t frame,
                                                 size_t length = frameWindowLength) noexcept {
    const size_t centre = frame * hopSamples;
    if (centre < length / 2 || centre - length / 2 + length > recording.size()) return {};
    return recording.subspan(centre - length / 2, length);
}

}  // namespace cantoscope
