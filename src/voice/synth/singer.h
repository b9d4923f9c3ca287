// Sings a list of notes with a synthesised voice whose pitch and closures are known exactly.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "voice/synth/voice_model.h"

namespace cantoscope {

struct SungVibrato {
    Hertz rate = 5.5F;
    /// Either side of the note; 0 for a straight tone.
    Cents extent = 0;
    /// From the start of the note.
    Seconds delay = 0;
};

struct SungNote {
    /// 0 for a rest.
    Hertz pitch = 0;
    Seconds length = 1;
    GlottalSource source = chestSource;
    VocalTract tract = tractFor(Vowel::A);
    /// RMS.
    Decibels level = -20;
    SungVibrato vibrato;
    /// How long the voice takes to arrive from the note before, counted from the start of this one.
    Seconds glide = 0.06;
    /// The standard deviation of a slow random drift.
    Cents unsteadiness = 0;
    /// Applied to the first harmonic alone, as by a small microphone.
    Decibels fundamentalGain = 0;
    /// How far the pitch moves, at an even pace, from the start of the note to its end.
    Cents slide = 0;
};

struct Singing {
    std::vector<float> samples;
    /// At the centre of each analysis frame; 0 in rests.
    std::vector<Hertz> pitch;
    std::vector<Seconds> closures;
};

/// Free of aliasing at any rate. `seed` sets the breath noise and the drift.
Singing sing(std::span<const SungNote> notes, int sampleRate, uint32_t seed = 1);

}  // namespace cantoscope
