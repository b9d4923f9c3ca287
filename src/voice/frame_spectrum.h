// The spectrum and the level that the analyses of a frame share.
#pragma once

#include "dsp/history.h"
#include "dsp/spectrum.h"
#include "dsp/vector_math.h"
#include "voice/frame.h"

namespace cantoscope {

/// 50 ms: nearly three periods of the lowest pitch.
inline constexpr size_t frameWindowLength = 1200;
inline constexpr size_t frameFftSize = 2048;
inline constexpr Hertz frameBinWidth = static_cast<Hertz>(analysisRate) / frameFftSize;

inline Spectrum makeFrameSpectrum() { return {WindowShape::Hann, frameWindowLength, frameFftSize}; }

/// RMS. The default length is two periods of the lowest note, so that the level does not ripple.
inline Decibels levelAround(const SampleHistory& audio, int64_t centre, size_t length = 880) noexcept {
    return powerToDecibels(meanPower(audio.around(centre, length)));
}

/// The `length` samples round the centre of a recording's frame; empty if they reach past either end.
inline std::span<const float> samplesAroundFrame(std::span<const float> recording, size_t frame,
                                                 size_t length = frameWindowLength) noexcept {
    const size_t centre = frame * hopSamples;
    if (centre < length / 2 || centre - length / 2 + length > recording.size()) return {};
    return recording.subspan(centre - length / 2, length);
}

}  // namespace cantoscope
