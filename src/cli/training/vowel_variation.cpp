#include "cli/training/vowel_variation.h"

#include <complex>

namespace cantoscope {
namespace {

/// A broad peak or dip, over frequency in octaves.
struct ResponseBump {
    ResponseBump(Hertz low, Hertz high, Decibels spread, Random& random)
        : centre(std::log2(random.logUniform(low, high))),
          width(random.uniform(0.3F, 1)),
          height(spread * random.normal()) {}
    Decibels at(float octave) const { return height / (1 + (octave - centre) * (octave - centre) / (width * width)); }

    float centre;
    float width;
    Decibels height;
};

}  // namespace

HarmonicLevels withOtherVoice(const HarmonicLevels& harmonics, Random& random) {
    const float tract = random.logUniform(0.9F, 1.1F);
    // Only a low note samples its envelope finely enough to be sung again on another.
    const float rise = harmonics.f0 < 250 && random.chance(0.3F) ? random.logUniform(1, 1.5F) : 1;
    const Hertz pitch = harmonics.f0 * rise * tract;
    HarmonicLevels other{pitch, HarmonicLevels::countFor(pitch)};
    for (size_t i = 0; i < other.count; ++i) other.levels[i] = harmonics.at(pitch * static_cast<float>(i + 1) / tract);
    return other;
}

HarmonicLevels withOtherSurroundings(HarmonicLevels harmonics, Random& random) {
    const Decibels peak = *std::max_element(harmonics.levels.begin(), harmonics.levels.begin() + harmonics.count);
    const float echo = decibelsToGain(random.uniform(-30, -5)) / std::sqrt(2.0F);
    const Decibels noise = peak + random.uniform(-75, -28);
    const Decibels noiseSlope = random.uniform(-6, 0);
    const Decibels slope = 2 * random.normal();
    const Hertz bassCut = random.logUniform(30, 260);
    const Hertz trebleCut = random.chance(0.1F) ? random.uniform(3400, 4200) : analysisRate;
    const std::array bumps{ResponseBump(150, 1200, 3, random), ResponseBump(1200, 5000, 4, random)};
    for (size_t i = 0; i < harmonics.count; ++i) {
        const Hertz frequency = harmonics.f0 * static_cast<float>(i + 1);
        const float octave = std::log2(frequency);
        const float fromMiddle = octave - std::log2(1000.0F);
        // A room adds to each harmonic a copy of random strength and phase.
        const std::complex<float> room{1 + echo * random.normal(), echo * random.normal()};
        const float voice = std::norm(room * decibelsToGain(harmonics.levels[i] - peak));
        const float hiss = std::pow(10.0F, (noise - peak + noiseSlope * fromMiddle + random.uniform(-2, 2)) / 10);
        harmonics.levels[i] = powerToDecibels((voice + hiss) / (1 + std::pow(bassCut / frequency, 4.0F))) +
                              slope * fromMiddle + bumps[0].at(octave) + bumps[1].at(octave) -
                              std::max(0.0F, (frequency - trebleCut) / 10);
    }
    return harmonics;
}

}  // namespace cantoscope
