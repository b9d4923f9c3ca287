#include "cli/training/vowel_variation.h"

#include "voice/synth/voice_model.h"
#include "voice/timbre/vowel_tracker.h"

namespace cantoscope {
namespace {

/// The lowest and highest of the first three formants, for a typical man.
using FormantRanges = std::array<std::pair<Hertz, Hertz>, 3>;

/// From the covered vowels of classical singing to the bright ones of speech and pop; e and o both close and open.
constexpr std::array<FormantRanges, vowelCount> vowelFormantRanges{{{{{600, 850}, {1050, 1600}, {2300, 2900}}},
                                                                    {{{390, 590}, {1600, 2100}, {2300, 2800}}},
                                                                    {{{240, 350}, {1850, 2400}, {2550, 3200}}},
                                                                    {{{400, 560}, {680, 1000}, {2300, 2900}}},
                                                                    {{{260, 370}, {600, 950}, {2150, 2700}}}}};
/// The u of Japanese, and of much English, is unrounded or further forward.
constexpr FormantRanges frontedURanges{{{280, 400}, {950, 1500}, {2100, 2600}}};

VocalTract randomVowelTract(Vowel vowel, Hertz pitch, Random& random) {
    // From a bass to a child. Pitch says little of it: pop singers raise the larynx, and women sing low.
    VocalTract tract = tractFor(vowel, random.logUniform(pitch > 450 ? 1.05F : 0.94F, 1.3F));
    const FormantRanges& ranges =
        vowel == Vowel::U && random.chance(0.5F) ? frontedURanges : vowelFormantRanges[static_cast<size_t>(vowel)];
    for (size_t i = 0; i < tract.formants.size(); ++i) {
        tract.formants[i] = i < ranges.size() ? tract.scale * random.logUniform(ranges[i].first, ranges[i].second)
                                              : tract.formants[i] * random.logUniform(0.88F, 1.12F);
        tract.bandwidths[i] *= random.logUniform(0.6F, 2.2F);
    }
    // Singers usually open the jaw to keep the first formant above a high note.
    if (random.chance(0.75F)) tract.formants[0] = std::max(tract.formants[0], pitch * random.uniform(0.95F, 1.15F));
    for (size_t i = 1; i < tract.formants.size(); ++i) {
        tract.formants[i] = std::max(tract.formants[i], tract.formants[i - 1] + 200);
    }
    return tract;
}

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

HarmonicLevels randomVowel(Vowel vowel, Random& random) {
    const Hertz pitch = random.chance(0.7F) ? random.logUniform(100, 500) : random.logUniform(65, highestPitchForVowel);
    const TractResponse tract(randomVowelTract(vowel, pitch, random));
    const GlottalSource source{random.uniform(0.35F, 0.95F), random.uniform(0.6F, 0.78F), random.logUniform(0.8F, 16), 0};
    HarmonicLevels harmonics{pitch, HarmonicLevels::countFor(pitch)};
    const auto pulses = sourceHarmonics(source, static_cast<int>(harmonics.count));
    for (size_t i = 0; i < harmonics.count; ++i) {
        const double power = std::norm(pulses[i] * tract.at(pitch * static_cast<float>(i + 1)));
        harmonics.levels[i] = powerToDecibels(static_cast<float>(power));
    }
    return harmonics;
}

HarmonicLevels withOtherVoice(const HarmonicLevels& harmonics, Random& random) {
    // More often shorter, since trained singers lower the larynx and others do not.
    const float tract = random.logUniform(0.92F, 1.2F);
    // Only a low note samples its envelope finely enough to be sung again on another.
    const float rise = harmonics.f0 < 250 && random.chance(0.3F) ? random.logUniform(1, 1.5F) : 1;
    const Hertz pitch = harmonics.f0 * rise * random.logUniform(1, tract);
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
