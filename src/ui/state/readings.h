// Readings calm enough for a gauge. Each costs the same however long the take is.
#pragma once

#include <optional>
#include <span>

#include "ui/geometry.h"
#include "voice/frame.h"

namespace cantoscope::ui {

using Frames = std::span<const Frame>;

/// The part of [first, first + count) that exists.
Frames framesFrom(Frames frames, int64_t first, int64_t count);

/// The centre of the note sung at a frame: vibrato is averaged out, a new note is not. 0 when nothing is sung.
Hertz steadyPitch(Frames frames, int64_t index);
/// The same while the frames go by, in singing or playback.
Hertz runningPitch(Frames frames, int64_t index);
/// The mean register score of the quarter second around a frame. At the end of the take it is the quarter second up
/// to it, or the part of that since a change of register.
float steadyRegister(Frames frames, int64_t index);
/// The commonest vowel of that quarter second, unless next to none is judged.
Vowel steadyVowel(Frames frames, int64_t index);
/// The highest recent sample, falling back as a meter does.
Decibels meterLevel(Frames frames, int64_t index);

/// What a stretch of frames holds, judged from a bounded number of them.
struct Glance {
    Decibels level = silenceLevel;
    /// Not judged unless a good part of the stretch is.
    float registerScore = notJudged;
};
Glance glanceAt(Frames stretch);

/// The notes sung in a stretch of time, without stray frames. Empty if there is next to no singing.
std::optional<NoteRange> sungRange(Frames frames, TimeRange time);

}  // namespace cantoscope::ui
