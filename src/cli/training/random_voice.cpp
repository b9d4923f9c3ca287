#include "cli/training/random_voice.h"

namespace cantoscope {
namespace {

/// Chest: a short open phase and an abrupt closure. Head: a long, rounded pulse with more breath.
GlottalSource randomSource(bool head, Random& random) {
    if (head) {
        return {random.uniform(0.7F, 0.95F), random.uniform(0.58F, 0.7F), random.logUniform(0.5F, 2.5F),
                random.uniform(-65, -24)};
    }
    return {random.uniform(0.35F, 0.66F), random.uniform(0.66F, 0.8F), random.logUniform(3, 20),
            random.uniform(-70, -34)};
}

VocalTract randomTract(Hertz pitch, Random& random) {
    const auto vowel = static_cast<Vowel>(random.below(vowelCount));
    VocalTract tract = tractFor(vowel, random.uniform(0.95F, 1.25F));
    for (Hertz& formant : tract.formants) formant *= random.logUniform(0.9F, 1.11F);
    for (Hertz& bandwidth : tract.bandwidths) bandwidth *= random.logUniform(0.7F, 2);
    // Singers usually open the jaw to keep the first formant above a high note.
    if (random.chance(0.7F)) tract.formants[0] = std::max(tract.formants[0], pitch * random.uniform(1, 1.15F));
    tract.formants[1] = std::max(tract.formants[1], tract.formants[0] + 200);
    return tract;
}

}  // namespace

SungNote randomNote(Hertz pitch, bool head, Random& random) {
    return {.pitch = pitch,
            .length = 0.4,
            .source = randomSource(head, random),
            .tract = randomTract(pitch, random),
            .vibrato = {random.uniform(4.5F, 7), random.chance(0.4F) ? random.uniform(15, 90) : 0},
            .unsteadiness = random.uniform(0, 10)};
}

}  // namespace cantoscope
