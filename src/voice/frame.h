// What the analysis says about one hundredth of a second.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "dsp/units.h"
#include "voice/vowel.h"

namespace cantoscope {

/// All audio is resampled to this rate once, on its way in.
inline constexpr int analysisRate = 24000;
inline constexpr int framesPerSecond = 100;
inline constexpr int hopSamples = analysisRate / framesPerSecond;

inline constexpr Hertz lowestPitch = 55;
inline constexpr Hertz highestPitch = 1600;

/// The value of a reading that was not made.
inline constexpr float notJudged = std::numeric_limits<float>::quiet_NaN();
inline bool isJudged(float reading) noexcept { return !std::isnan(reading); }

/// A lasting fault in the sound that reaches us, which makes readings less reliable.
enum class InputProblem : uint8_t { None, Silent, TooQuiet, Clipping, NarrowBand, Accompaniment };

/// Frame i is centred i / framesPerSecond seconds after the first sample.
struct Frame {
    /// 0 when unvoiced.
    Hertz f0 = 0;
    /// In the live pass, the pitch that the next frame clearly has in place of this one's; otherwise 0. It lets a
    /// read-out change before the contour does, and is not stored.
    Hertz comingF0 = 0;
    /// 0 for noise, 1 for a perfectly periodic sound.
    float periodicity = 0;
    /// RMS over 37 ms, and the highest sample of the frame's own hop.
    Decibels level = silenceLevel;
    Decibels peak = silenceLevel;
    /// -1 surely chest, +1 surely head. Not judged in silence, consonants and note transitions.
    float registerScore = notJudged;
    /// The vibrato of the last few cycles, as a live read-out shows it; not judged when there is none. It starts about
    /// two cycles late: `Note::vibrato` has the true span. The extent is to either side.
    Hertz vibratoRate = notJudged;
    Cents vibratoExtent = notJudged;
    /// In a vowel on a held pitch, as opposed to silence, a consonant, an onset or a change of note.
    bool steady = false;
    Vowel vowel = Vowel::None;
    InputProblem inputProblem = InputProblem::None;

    bool voiced() const noexcept { return f0 > 0; }
};
static_assert(std::is_trivially_copyable_v<Frame>, "frames cross between WebAssembly modules as bytes");

inline Seconds frameTime(size_t index) noexcept { return static_cast<Seconds>(index) / framesPerSecond; }
/// The frame nearest to a time, which may lie outside the take.
inline int64_t frameAt(Seconds time) noexcept { return std::llround(time * framesPerSecond); }

}  // namespace cantoscope
