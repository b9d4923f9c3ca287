// A simulated way from the app's output to its microphone.
#pragma once

#include "dsp/random.h"
#include "dsp/vector_math.h"
#include "ui/state/sound/click.h"

namespace cantoscope::ui {

struct Loudspeaker {
    Seconds delay = 0.12;
    /// The RMS of a tone's direct sound.
    Decibels level = -30;
    /// The time that the room takes to fall by 60 dB; its reflections are together as strong as the direct sound.
    Seconds ring = 0;
    Decibels noise = -70;
    uint32_t seed = 1;

    /// At `analysisRate`. The tones have the harmonics of web/src/audio/tone.ts.
    std::vector<float> play(std::span<const TimedSound> cues, Seconds length) const {
        std::vector<float> made(samplesIn(length));
        for (const TimedSound& cue : cues) {
            const bool accented = cue.kind == TimedSound::Kind::AccentedClick;
            const auto sound = cue.kind == TimedSound::Kind::Tone ? tone(cue, length) : clickSamples(accented);
            const float gain = decibelsToGain(level) * (cue.kind == TimedSound::Kind::Tone ? 1.0F : 4.0F);
            mix(made, sound, cue.start, gain);
        }
        Random random(seed);
        std::vector<float> heard(made.size());
        for (float& sample : heard) sample = decibelsToGain(noise) * random.normal();
        mix(heard, made, delay, 1);
        constexpr int reflections = 80;
        for (int i = 0; ring > 0 && i < reflections; ++i) {
            const float part = random.uniform(0.005F, 1);
            const float gain = std::sqrt(13.8F / reflections) * decibelsToGain(-60 * part);
            mix(heard, made, delay + ring * part, random.chance(0.5F) ? gain : -gain);
        }
        return heard;
    }

    static void mix(std::span<float> into, std::span<const float> sound, Seconds start, float gain) {
        into = into.subspan(std::min(samplesIn(start), into.size()));
        for (size_t i = 0; i < std::min(into.size(), sound.size()); ++i) into[i] += gain * sound[i];
    }

private:
    static size_t samplesIn(Seconds time) { return std::lround(time * analysisRate); }

    static std::vector<float> tone(const TimedSound& cue, Seconds longest) {
        std::vector<float> samples(samplesIn(std::min(cue.length, longest)));
        const double rise = std::pow(cue.to / cue.from, 1 / (cue.length * analysisRate));
        double step = 2 * pi * cue.from / analysisRate;
        double phase = 0;
        for (float& sample : samples) {
            const auto x = static_cast<float>(phase = std::fmod(phase + (step *= rise), 2 * pi));
            sample = 1.21F * (std::sin(x) + 0.5F * std::sin(2 * x) + 0.3F * std::sin(3 * x) + 0.15F * std::sin(4 * x) +
                              0.08F * std::sin(5 * x));
        }
        return samples;
    }
};

}  // namespace cantoscope::ui
