// The sound of a voice on one pitch and vowel: what a voice profile is made of.
#pragma once

#include <functional>

#include "voice/timbre/harmonic_delays.h"

namespace cantoscope {

/// Fills `out` with a take's samples at `analysisRate` from `first` on, with zeros before its start and after its end.
using SampleReader = std::function<void(int64_t first, std::span<float> out)>;

/// `samples` must outlive the reader.
SampleReader readerOf(std::span<const float> samples);

/// The first frame of each stretch of `length` steady frames. The stretches do not overlap.
std::vector<size_t> steadyStretches(std::span<const Frame> frames, size_t length);

/// Stored in profiles, so the meaning of each field is fixed.
struct VoiceSketch {
    static constexpr size_t delayCount = 6;

    /// How much singing it stands for.
    float seconds = 0;
    Semitones pitch = 0;
    std::array<float, mfccCount> mfcc{};
    /// The NRDs of harmonics 2 and up, each a mean of points on the unit circle: short if it was unsteady or unclear.
    std::array<Complex, delayCount> delays{};
};

/// One for each eighth of a second of steady singing, or an even spread of at most `most`, which bounds the cost.
std::vector<VoiceSketch> sketchTake(const SampleReader& read, std::span<const Frame> frames, size_t most);

/// 0 for the same sound. Level and polarity make no difference.
float squaredDistance(const VoiceSketch& a, const VoiceSketch& b) noexcept;

/// The spread of a sketch's NRDs round their means, in the units of `squaredDistance`: 0 if all were clear and steady.
/// Adding that of both sketches gives the mean distance between their moments, in which two unclear NRDs do not agree.
float delayDoubt(const VoiceSketch& sketch) noexcept;

/// Lets one of the two most alike stand for both, until no more than `most` are left. It does not average them:
/// an average is nearer to every other voice too, which would make a long profile claim strangers.
void condense(std::vector<VoiceSketch>& sketches, size_t most);

}  // namespace cantoscope
