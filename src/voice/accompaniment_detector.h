// Hears whether instruments play beside the voice.
#pragma once

#include <array>
#include <span>

#include "dsp/history.h"
#include "voice/frame.h"

namespace cantoscope {

/// One voice makes one series of harmonics. Instruments add tones that are loud, hold their frequency, and belong
/// neither to that series nor to its echo. Noise and speech hold no such tones. Only the constructor allocates.
class AccompanimentDetector {
public:
    /// Takes each frame's power spectrum (frame_spectrum.h), less than `longestLead` frames ahead of `next`.
    void hearSpectrum(std::span<const float> power) noexcept;
    /// True once such tones have sounded for a good part of the last seconds.
    bool next(const Frame& frame) noexcept;

    static constexpr size_t longestLead = 128;

private:
    /// Up to 3 kHz, where the notes of instruments lie.
    static constexpr size_t binCount = 260;
    using Bins = std::array<float, binCount>;

    int countStrayTones(const Bins& power, Hertz f0) noexcept;

    Recent<Bins> spectra_{longestLead};
    int64_t spectraHeard_ = 0;
    int64_t framesHeard_ = 0;
    /// The power of the strongest recent partial.
    float loudest_ = 0;
    /// The most that a room could still hold of the voice's harmonics.
    Bins echo_{};
    /// For how many frames a stray tone has sounded.
    std::array<uint8_t, binCount> ages_{};
    float share_ = 0;
    bool heard_ = false;
};

}  // namespace cantoscope
