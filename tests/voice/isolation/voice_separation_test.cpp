#include "voice/isolation/voice_separation.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "dsp/vector_math.h"
#include "voice/isolation/separation_frames.h"
#include "voice/synth/singer.h"

namespace cantoscope {
namespace {

/// A tune of two seconds, repeated, over struck chords that are as loud.
struct SongOverChords {
    explicit SongOverChords(int verses) {
        std::vector<SungNote> notes;
        notes.reserve(size_t{4} * verses);
        for (int i = 0; i < 4 * verses; ++i) {
            notes.push_back(
                {.pitch = toHertz(59 + i * 5 % 9), .length = 0.5, .vibrato = {.extent = 40}, .unsteadiness = 8});
        }
        voice = sing(notes, analysisRate).samples;
        mix.resize(voice.size());
        for (size_t i = 0; i < mix.size(); ++i) {
            const double time = static_cast<double>(i) / analysisRate;
            for (const double frequency : {98.0, 147.0, 196.0, 587.0, 784.0, 1175.0}) {
                mix[i] += std::sin(2 * pi * frequency * time) * std::exp(-2 * std::fmod(time, 0.75));
            }
        }
        const float gain = std::sqrt(meanPower(voice) / meanPower(mix));
        for (size_t i = 0; i < mix.size(); ++i) mix[i] = voice[i] + gain * mix[i];
    }

    /// The signal-to-distortion ratio, which is 0 dB for the mix.
    Decibels quality(std::vector<float> estimate, Seconds start, Seconds end) const {
        for (size_t i = 0; i < voice.size(); ++i) estimate.at(i) -= voice[i];
        const auto level = [&](std::span<const float> samples) {
            return powerToDecibels(meanPower(samples.first(end * analysisRate).subspan(start * analysisRate)));
        };
        return level(voice) - level(estimate);
    }

    std::vector<float> voice, mix;
};

TEST(VoiceSeparation, TakesAVoiceOutOfChords) {
    const SongOverChords song(2);
    EXPECT_GT(song.quality(separateVoice(song.mix), 0, 3.9), 8);
}

TEST(VoiceSeparation, SlowFindsTheMelodyByFactorisationToo) {
    const SongOverChords song(2);
    EXPECT_GT(song.quality(separateVoice(song.mix, MelodySource::Factorisation), 0, 3.9), 6);
}

TEST(VoiceSeparation, SlowReportsProgressAndLeavesNoSeamBetweenChunks) {
    const SongOverChords song(8);
    VoiceSeparation separation(song.mix);
    EXPECT_EQ(separation.progress(), 0);
    while (!separation.done()) {
        const float before = separation.progress();
        separation.step();
        ASSERT_GT(separation.progress(), before);
        ASSERT_LT(separation.progress(), before + 0.03);
    }
    separation.step();
    EXPECT_EQ(separation.progress(), 1);
    const std::vector<float> voice = separation.takeVoice();
    for (int second = 0; second < 15; ++second) EXPECT_GT(song.quality(voice, second + 0.5, second + 1.5), 6) << second;
    // The chunks meet at 8 s, on a change of note that is also sung at 3.5 s.
    EXPECT_GT(song.quality(voice, 7.9, 8.1), song.quality(voice, 3.4, 3.6) - 3);
}

TEST(VoiceSeparation, SilenceOfAnyLengthStaysSilent) {
    for (const MelodySource melody : {MelodySource::Tracker, MelodySource::Factorisation}) {
        for (const size_t length : {0, 1, 480, 5000}) {
            const std::vector<float> silence(length);
            EXPECT_EQ(separateVoice(silence, melody), silence);
        }
    }
}

TEST(SeparationFrames, AddUpToTheSound) {
    Random random(1);
    std::vector<float> noise(5000);
    for (float& sample : noise) sample = random.uniform(-1, 1);
    SeparationFrames frames(noise);
    std::vector<float> sum(noise.size());
    for (size_t i = 0; i < frames.count(); ++i) frames.addMasked(i, std::vector<float>(separationBins, 1), sum);
    for (size_t i = hopSamples; i < noise.size(); ++i) ASSERT_NEAR(sum[i], noise[i], 1e-5) << i;
}

}  // namespace
}  // namespace cantoscope
