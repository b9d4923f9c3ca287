// Takes the vocal tract out of one window of sound, by iterative adaptive inverse filtering (Alku 1992).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "dsp/half_rate.h"
#include "dsp/lpc.h"
#include "voice/glottis/formants.h"
#include "voice/glottis/glottal_parameters.h"

namespace cantoscope {

/// Above these pitches the harmonics are too far apart to tell the tract from the source. For the pulse that
/// is the limit on an open vowel; it is lower on the others, down to about 140 Hz.
inline constexpr Hertz highestPitchForPulse = 350;
inline constexpr Hertz highestPitchForFormants = 350;

/// Each part is empty where it would mean nothing: unvoiced, silent, too high, or not shaped like a voice.
struct VoiceSource {
    /// The mean of about five cycles, upright whatever the microphone's polarity.
    std::optional<GlottalPulse> pulse;
    /// Present exactly when `pulse` is.
    std::optional<GlottalParameters> parameters;
    std::optional<Formants> formants;
    /// The pulse is withheld because the pitch is too near this vowel's first formant.
    bool tooHighForVowel = false;
    /// Also where the pulse is withheld, and they then say more of the vowel than of the folds. Not for display: they
    /// are what Sousa and Ferreira's classifiers were given.
    std::optional<GlottalParameters> uncheckedParameters;
};

/// Keeps nothing from one call to the next. Only the constructor allocates.
class InverseFilter {
public:
    /// 70 ms at `analysisRate`.
    static constexpr size_t windowLength = 1680;

    InverseFilter();

    /// `samples` are at `analysisRate`, with the moment in their middle; `f0` is the pitch there, or 0.
    /// Reads the middle `windowLength` samples, and finds nothing in fewer.
    VoiceSource analyze(std::span<const float> samples, Hertz f0) noexcept;

private:
    Predictor fitTo(std::span<const float> signal, size_t order) noexcept;
    Predictor separateTract() noexcept;

    HalfRate halfRate_;
    /// These are at half of `analysisRate`.
    std::vector<float> sound_;
    std::vector<float> filtered_;
    std::vector<float> window_;
    std::vector<float> windowed_;
};

}  // namespace cantoscope
