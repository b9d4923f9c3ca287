#include "cli/training/phrasing.h"

#include "cli/training/random_voice.h"
#include "dsp/biquad.h"
#include "dsp/vector_math.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

size_t samplesIn(float seconds) { return static_cast<size_t>(seconds * analysisRate); }

}  // namespace

std::vector<float> bendIntoMelody(std::span<const float> samples, Random& random) {
    const Semitones key = random.uniform(-4, 4);
    const float waver = random.uniform(0, 9);
    Biquad waverFilter = Biquad::lowPass(random.uniform(5, 14) / analysisRate);
    std::vector<float> bent;
    Semitones shift = key;
    for (double position = 2; position + 3 < static_cast<double>(samples.size());) {
        const Semitones target = key + (random.chance(0.7F) ? std::round(random.uniform(-3.5F, 3.5F)) : 0);
        Biquad glide = Biquad::lowPass(random.logUniform(2.5F, 10) / analysisRate, 0.6);
        const Semitones from = shift;
        for (size_t left = samplesIn(random.logUniform(0.12F, 0.9F));
             left > 0 && position + 3 < static_cast<double>(samples.size()); --left) {
            shift = from + glide.next(target - from);
            const auto whole = static_cast<size_t>(position);
            bent.push_back(
                interpolateQuartic(&samples[whole], static_cast<float>(position - static_cast<double>(whole))));
            position += std::exp2((shift + waver * waverFilter.next(random.uniform(-1, 1))) / 12);
        }
    }
    return bent;
}

void cutIntoSyllables(std::span<float> samples, Random& random) {
    const float voiceLevel = std::sqrt(meanPower(samples));
    float gain = 0;
    size_t at = 0;
    const auto shape = [&](float seconds, float target, float smoothing, float hiss) {
        Biquad colour = Biquad::bandPass(random.logUniform(1500, 7000) / analysisRate, 0.8);
        for (const size_t end = std::min(samples.size(), at + samplesIn(seconds)); at < end; ++at) {
            gain += (target + 1e-6F - gain) / (smoothing * analysisRate);
            samples[at] = gain * samples[at] + hiss * voiceLevel * colour.next(random.uniform(-1, 1));
        }
    };
    while (at < samples.size()) {
        const float loudness = decibelsToGain(random.uniform(-7, 0));
        shape(random.logUniform(0.1F, 0.5F), loudness, random.logUniform(0.008F, 0.04F), 0);
        if (random.chance(0.4F)) shape(random.uniform(0.1F, 0.7F), loudness * random.uniform(0.3F, 1.3F), 0.2F, 0);
        if (random.chance(0.15F)) {
            shape(random.uniform(0.2F, 1.2F), 0, random.logUniform(0.01F, 0.05F), 0);
        } else if (random.chance(0.5F)) {
            shape(random.uniform(0.04F, 0.14F), 0, 0.008F, random.logUniform(0.03F, 1));
        } else {
            shape(random.uniform(0.03F, 0.1F), loudness * random.uniform(0.2F, 0.8F), 0.015F, 0);
        }
    }
}

std::vector<float> singRandomSong(Seconds length, Random& random) {
    const Hertz centre = random.logUniform(100, 620);
    const bool head = random.chance(centre / 800);
    const float longestNote = random.logUniform(0.6F, 4);
    std::vector<SungNote> notes;
    for (Seconds time = 0; time < length; time += notes.back().length) {
        const Hertz pitch = centre * random.logUniform(0.8F, 1.25F);
        notes.push_back(randomNote(pitch, head, random));
        notes.back().length = random.logUniform(0.2F, 1) * longestNote;
        if (random.chance(0.3F)) notes.back().unsteadiness = 0;
        notes.back().glide = random.uniform(0.05F, 0.18F);
    }
    return sing(notes, analysisRate, random.seed()).samples;
}

}  // namespace cantoscope
