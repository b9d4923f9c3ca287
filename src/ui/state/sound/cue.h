// One sound that the app is to make.
#pragma once

#include <span>

#include "ui/bridge/sound_messages.h"

namespace cantoscope::ui {

struct Cue {
    using Kind = TimedSound::Kind;

    Kind kind = Kind::Tone;
    /// On the take's clock, or from the start of a preview. It comes back to the microphone `Sound::delay` later.
    Seconds start = 0;
    Seconds length = 0;
    /// Sounding notes, as in `notation`. They differ in a glide.
    Semitones from = 0;
    Semitones to = 0;

    static Cue tone(Seconds start, Seconds length, Semitones note) { return glide(start, length, note, note); }
    static Cue glide(Seconds start, Seconds length, Semitones from, Semitones to) {
        return {Kind::Tone, start, length, from, to};
    }
    static Cue click(Seconds start, bool accented = false) {
        return {accented ? Kind::AccentedClick : Kind::Click, start};
    }
};

/// A recording cannot sound a cue before this time.
inline constexpr Seconds earliestCue = 0.3;

/// At the A4 reference of the moment.
std::vector<TimedSound> soundsOf(std::span<const Cue> cues);

}  // namespace cantoscope::ui
