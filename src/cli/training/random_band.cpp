#include "cli/training/random_band.h"

#include <array>

#include "dsp/biquad.h"
#include "dsp/vector_math.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

/// Either struck, when its upper partials fade first, or held.
class Instrument {
public:
    Instrument(bool held, Random& random)
        : attack_(held ? random.logUniform(0.015F, 0.3F) : random.logUniform(0.002F, 0.012F)),
          decay_(held ? random.logUniform(0.01F, 0.5F) : random.logUniform(0.7F, 7)),
          release_(random.logUniform(0.03F, 0.4F)),
          stretch_(!held && random.chance(0.4F) ? random.logUniform(5e-5F, 6e-4F) : 0),
          chorus_(random.chance(held ? 0.6F : 0.25F) ? random.uniform(0.001F, 0.007F) : 0),
          vibrato_(held && random.chance(0.25F) ? random.uniform(0.002F, 0.01F) : 0),
          corner_(random.logUniform(600, 6000)) {
        const float slope = random.uniform(0.3F, 2);
        const float evenGain = random.chance(0.15F) ? 0.2F : 1;
        for (size_t k = 0; k < gains_.size(); ++k) {
            gains_[k] = std::pow(k + 1.0F, -slope) * decibelsToGain(4 * random.normal()) * (k % 2 == 1 ? evenGain : 1);
        }
    }

    void play(Semitones note, Seconds start, Seconds length, std::vector<float>& track, Random& random) const {
        const float loudness = random.uniform(0.5F, 1);
        for (int player = 0; player < (chorus_ > 0 ? 2 : 1); ++player) {
            const Hertz pitch = toHertz(note + 0.03F * random.normal()) * (1 + (player == 0 ? -chorus_ : chorus_));
            const Hertz vibratoRate = random.uniform(4.5F, 6.5F);
            for (size_t k = 1; k <= gains_.size(); ++k) {
                const Hertz frequency = pitch * k * std::sqrt(1 + stretch_ * k * k);
                const float gain = loudness * gains_[k - 1] / (1 + std::pow(frequency / corner_, 2.0F));
                if (frequency > 6000 || gain < 0.002F) continue;
                const Partial partial{frequency, gain, decay_ * (1 + frequency / 1500), vibratoRate,
                                      random.uniform(0, 2 * pi)};
                playPartial(partial, start, length, track);
            }
        }
    }

private:
    struct Partial {
        Hertz frequency;
        float gain;
        float decay;
        Hertz vibratoRate;
        float phase;
    };

    void playPartial(const Partial& partial, Seconds start, Seconds length, std::vector<float>& track) const {
        constexpr size_t block = 96;
        double phase = partial.phase;
        float from = 0;
        const auto first = static_cast<size_t>(start * analysisRate);
        for (size_t at = first; at + block <= track.size(); at += block) {
            const auto time = static_cast<float>(at + block - first) / analysisRate;
            const float released = std::max(0.0F, time - static_cast<float>(length)) / release_;
            const float to =
                partial.gain * std::min(1.0F, time / attack_) * std::exp(-partial.decay * time - 3 * released);
            if (to < 3e-4F && to < from) return;
            const double step = 2 * pi * partial.frequency *
                                (1 + vibrato_ * std::sin(2 * pi * partial.vibratoRate * time)) / analysisRate;
            const double twiceCosine = 2 * std::cos(step);
            double before = std::sin(phase - step);
            double now = std::sin(phase);
            for (size_t i = 0; i < block; ++i) {
                track[at + i] += (from + (to - from) * i / block) * static_cast<float>(now);
                before = std::exchange(now, twiceCosine * now - before);
            }
            phase += step * block;
            from = to;
        }
    }

    float attack_;
    /// Nepers a second.
    float decay_;
    float release_;
    float stretch_;
    float chorus_;
    float vibrato_;
    Hertz corner_;
    std::array<float, 24> gains_{};
};

struct Song {
    Seconds beat;
    Seconds length;
    Semitones key;
    /// The scale degree of each two beats' chord.
    std::vector<size_t> chords;

    /// The `tone`th note of the chord, counted upwards from its root in the octave above `lowest`.
    Semitones chordNote(Seconds time, size_t tone, Semitones lowest) const {
        static constexpr std::array<Semitones, 7> major{0, 2, 4, 5, 7, 9, 11};
        const size_t degree = chords[static_cast<size_t>(time / beat / 2) % chords.size()] + 2 * (tone % 3);
        const size_t octave = tone / 3;
        return lowest + std::fmod(key + major[degree % major.size()], 12.0F) + 12.0F * octave;
    }
};

enum class Part { Bass, Chords, Arpeggio, Pad, Lead, Drums };

void playNotes(Part part, const Song& song, std::vector<float>& track, Random& random) {
    const Instrument instrument(part == Part::Pad || random.chance(part == Part::Lead ? 0.5F : 0.15F), random);
    const Semitones lowest =
        std::round(part == Part::Bass ? random.uniform(28, 40) : random.uniform(45, part == Part::Lead ? 72 : 62));
    const Seconds step = song.beat * (part == Part::Pad        ? 2
                                      : part == Part::Arpeggio ? 0.5
                                                               : std::exp2(static_cast<int>(random.below(3)) - 1));
    const Seconds length = step * random.uniform(0.6F, part == Part::Arpeggio ? 3 : 1.1F);
    for (int count = 0; count * step < song.length; ++count) {
        const Seconds time = count * step;
        if (part == Part::Chords || part == Part::Pad) {
            for (size_t tone = 0; tone < 4; ++tone)
                instrument.play(song.chordNote(time, tone, lowest), time, length, track, random);
        } else if (random.chance(0.85F)) {
            instrument.play(song.chordNote(time, part == Part::Bass ? 0 : random.below(6), lowest), time, length, track,
                            random);
        }
    }
}

/// A kick, a snare and a hi-hat.
void playDrums(const Song& song, std::vector<float>& track, Random& random) {
    for (int drum = 0; drum < 3; ++drum) {
        const Hertz tone = drum == 0 ? random.uniform(45, 80) : random.uniform(150, 260);
        const float toneGain = drum == 0 ? 1.5F : drum == 1 ? 0.5F : 0;
        const float noiseGain = drum == 0 ? 0.1F : random.uniform(0.3F, 1.5F);
        const float decay = random.uniform(12, 45);
        Biquad colour = Biquad::bandPass((drum == 2 ? 7000 : random.uniform(800, 3500)) / analysisRate, 0.5);
        for (int half = 0; half * song.beat / 2 < song.length; ++half) {
            if (!random.chance(drum == 2 || half % 4 == 2 * drum ? 0.9F : 0.1F)) continue;
            const auto first = static_cast<size_t>(half * song.beat / 2 * analysisRate);
            for (size_t i = first; i < std::min(track.size(), first + analysisRate / 3); ++i) {
                const float time = static_cast<float>(i - first) / analysisRate;
                const float cycles = tone * (time + (1 - std::exp(-30 * time)) / 40);
                track[i] += std::exp(-decay * time) *
                            (toneGain * std::sin(2 * pi * cycles) + noiseGain * colour.next(random.uniform(-1, 1)));
            }
        }
    }
}

}  // namespace

std::vector<float> playRandomBand(size_t length, Random& random) {
    Song song{random.uniform(0.4F, 1), static_cast<Seconds>(length) / analysisRate, random.uniform(0, 12), {}};
    while (song.chords.size() < 16) song.chords.insert(song.chords.end(), 1 + random.below(2), random.below(6));
    std::vector<float> mix(length);
    const auto surely = random.chance(0.5F) ? Part::Chords : Part::Arpeggio;
    for (const Part part : {Part::Bass, Part::Chords, Part::Arpeggio, Part::Pad, Part::Lead, Part::Drums}) {
        if (part != surely && !random.chance(part == Part::Bass ? 0.8F : part == Part::Lead ? 0.3F : 0.5F)) continue;
        std::vector<float> track(length);
        part == Part::Drums ? playDrums(song, track, random) : playNotes(part, song, track, random);
        const float gain = decibelsToGain(random.uniform(-10, 0)) / std::sqrt(meanPower(track) + 1e-12F);
        for (size_t i = 0; i < length; ++i) mix[i] += gain * track[i];
    }
    return mix;
}

}  // namespace cantoscope
