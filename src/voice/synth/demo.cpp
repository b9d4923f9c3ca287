#include "voice/synth/demo.h"

#include "voice/synth/singer.h"

namespace cantoscope {

std::vector<float> synthesizeDemo(int sampleRate) {
    const auto note = [](Semitones midi, Seconds length, const GlottalSource& source, Vowel vowel, Cents vibrato = 0) {
        return SungNote{.pitch = toHertz(midi),
                        .length = length,
                        .source = source,
                        .tract = tractFor(vowel, 1.15F),
                        .vibrato = {5.6F, vibrato, 0.35},
                        .glide = 0.09,
                        .unsteadiness = 4};
    };
    const SungNote breath{.length = 0.35};
    const std::vector<SungNote> song{breath,
                                     note(57, 0.7, chestSource, Vowel::A),
                                     note(61, 0.6, chestSource, Vowel::A),
                                     note(64, 1.3, chestSource, Vowel::E, 35),
                                     breath,
                                     note(64, 0.7, headSource, Vowel::O),
                                     note(69, 0.7, headSource, Vowel::O),
                                     note(73, 2.0, headSource, Vowel::A, 55),
                                     note(69, 0.7, headSource, Vowel::A),
                                     note(64, 0.7, chestSource, Vowel::A),
                                     note(57, 1.6, chestSource, Vowel::O, 40),
                                     breath};
    return sing(song, sampleRate).samples;
}

}  // namespace cantoscope
