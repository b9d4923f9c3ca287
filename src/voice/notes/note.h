// A sung note and its vibrato.
#pragma once

#include <optional>
#include <type_traits>

#include "voice/frame.h"

namespace cantoscope {

struct Vibrato {
    /// From the start of the take; within the note.
    Seconds start = 0;
    Seconds end = 0;
    /// From the start of the note.
    Seconds delay = 0;
    Hertz rate = 0;
    /// Either side of the centre.
    Cents extent = 0;
    /// 1 when every cycle has the same length and width; 0 when both vary by half their means.
    float regularity = 0;
};

struct Note {
    /// From the start of the take, scoop and fall included. `start` is the time of its first frame, and `end` that of
    /// the frame after its last.
    Seconds start = 0;
    Seconds end = 0;
    /// The mean of the held part. `nearestNote(note.pitch)` gives its name and cents.
    Hertz pitch = 0;
    /// The mean of its judged frames.
    float registerScore = notJudged;
    /// The most frequent among its judged frames.
    Vowel vowel = Vowel::None;
    std::optional<Vibrato> vibrato;
};
static_assert(std::is_trivially_copyable_v<Note>, "notes cross between WebAssembly modules as bytes");

}  // namespace cantoscope
