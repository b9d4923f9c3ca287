#include "cli/training/vowel_synthesis.h"

#include "voice/synth/voice_model.h"
#include "voice/timbre/vowel_tracker.h"

namespace cantoscope {
namespace {

/// The lowest and highest of the first three formants, for a typical man.
using FormantRanges = std::array<std::pair<Hertz, Hertz>, 3>;
using VowelRanges = std::array<FormantRanges, vowelCount>;

/// Italianate vowels, covered and with a low larynx.
constexpr VowelRanges classicalRanges{{{{{580, 780}, {950, 1300}, {2200, 2900}}},
                                       {{{380, 560}, {1450, 2000}, {2200, 2700}}},
                                       {{{240, 350}, {1750, 2300}, {2300, 3000}}},
                                       {{{390, 540}, {650, 920}, {2200, 2900}}},
                                       {{{260, 370}, {580, 900}, {2100, 2700}}}}};
/// The vowels of pop and speech.
constexpr VowelRanges brightRanges{{{{{620, 880}, {1050, 1600}, {2300, 2900}}},
                                    {{{390, 520}, {1600, 2100}, {2300, 2800}}},
                                    {{{240, 350}, {1850, 2400}, {2550, 3200}}},
                                    {{{410, 590}, {720, 1080}, {2300, 2900}}},
                                    {{{260, 370}, {600, 950}, {2150, 2700}}}}};
/// The a of French and of belting; the unrounded or forward u of Japanese and of much English.
constexpr FormantRanges frontARanges{{{620, 880}, {1400, 1700}, {2400, 2900}}};
constexpr FormantRanges frontURanges{{{280, 400}, {950, 1600}, {2100, 2600}}};

/// The recordings are mostly of classically trained singers already.
constexpr float classicalVowelShare = 0.2F;

const FormantRanges& randomFormantRanges(Vowel vowel, bool classical, Random& random) {
    if (classical) return classicalRanges[static_cast<size_t>(vowel)];
    if (vowel == Vowel::A && random.chance(0.65F)) return frontARanges;
    if (vowel == Vowel::U && random.chance(0.6F)) return frontURanges;
    return brightRanges[static_cast<size_t>(vowel)];
}

float randomTractScale(Hertz pitch, bool classical, Random& random) {
    // A raised larynx shortens the tract at any pitch, up to a child's.
    if (!classical) return random.logUniform(1.1F, 1.3F);
    const bool woman = random.chance(std::clamp((pitch - 200) / 200, 0.0F, 0.9F));
    return woman ? random.uniform(1.05F, 1.2F) : random.uniform(0.9F, 1.05F);
}

VocalTract randomVowelTract(Vowel vowel, Hertz pitch, bool classical, Random& random) {
    VocalTract tract = tractFor(vowel, randomTractScale(pitch, classical, random));
    const FormantRanges& ranges = randomFormantRanges(vowel, classical, random);
    for (size_t i = 0; i < tract.formants.size(); ++i) {
        if (i < ranges.size()) {
            tract.formants[i] = tract.scale * random.logUniform(ranges[i].first, ranges[i].second);
        } else {
            // Classical singers draw the upper formants down into one cluster.
            tract.formants[i] *= classical ? random.logUniform(0.78F, 1.05F) : random.logUniform(0.88F, 1.12F);
        }
        tract.bandwidths[i] *= random.logUniform(0.6F, 2.2F);
    }
    // Singers usually open the jaw to keep the first formant above a high note.
    if (random.chance(0.6F)) tract.formants[0] = std::max(tract.formants[0], pitch * random.uniform(0.95F, 1.15F));
    for (size_t i = 1; i < tract.formants.size(); ++i) {
        tract.formants[i] = std::max(tract.formants[i], tract.formants[i - 1] + 200);
    }
    return tract;
}

Hertz randomVowelPitch(Random& random) {
    return random.chance(0.7F) ? random.logUniform(100, 500) : random.logUniform(65, highestPitchForVowel);
}

HarmonicLevels withRandomSource(const VocalTract& shape, Hertz pitch, Random& random) {
    const TractResponse tract(shape);
    const GlottalSource source{random.uniform(0.35F, 0.95F), random.uniform(0.6F, 0.78F), random.logUniform(0.8F, 24),
                               0};
    HarmonicLevels harmonics{pitch, HarmonicLevels::countFor(pitch)};
    const auto pulses = sourceHarmonics(source, static_cast<int>(harmonics.count));
    for (size_t i = 0; i < harmonics.count; ++i) {
        const auto power = std::norm(pulses[i] * tract.at(pitch * static_cast<float>(i + 1)));
        harmonics.levels[i] = powerToDecibels(static_cast<float>(power));
    }
    return harmonics;
}

}  // namespace

HarmonicLevels randomVowel(Vowel vowel, Random& random) {
    const Hertz pitch = randomVowelPitch(random);
    const bool classical = random.chance(classicalVowelShare);
    HarmonicLevels harmonics = withRandomSource(randomVowelTract(vowel, pitch, classical, random), pitch, random);
    if (classical) return harmonics;
    // A bright, nasal voice has shallower valleys and more treble than resonances alone give.
    const float contrast = random.uniform(0.55F, 0.9F);
    const Decibels liftPerOctave = random.uniform(0, 3);
    for (size_t i = 0; i < harmonics.count; ++i) {
        harmonics.levels[i] = contrast * harmonics.levels[i] + liftPerOctave * std::log2(static_cast<float>(i + 1));
    }
    return harmonics;
}

HarmonicLevels randomTextbookVowel(Vowel vowel, Random& random) {
    VocalTract tract = tractFor(vowel, random.uniform(0.95F, 1.2F));
    for (Hertz& formant : tract.formants) formant *= random.logUniform(0.93F, 1.07F);
    for (Hertz& bandwidth : tract.bandwidths) bandwidth *= random.logUniform(0.6F, 2.2F);
    const Hertz pitch = randomVowelPitch(random);
    return withRandomSource(tract, pitch, random);
}

}  // namespace cantoscope
