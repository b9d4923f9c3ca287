// The C++ side of web/src/sound/messages.ts: the sounds that the app makes.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "dsp/units.h"

namespace cantoscope::ui {

enum class Problem;

/// A `Cue` as the browser plays it.
struct TimedSound {
    enum class Kind { Tone, Click, AccentedClick };

    Kind kind = Kind::Tone;
    Seconds start = 0;
    Seconds length = 0;
    Hertz from = 0;
    Hertz to = 0;
};

namespace event {
struct Latency {
    Seconds seconds;
};
struct PreviewEnded {};
struct KeyEnded {};
struct Beat {
    int beat;
};
struct ProbeFailed {
    Problem problem;
};
struct SpeedFailed {};
}  // namespace event
using SoundEvent = std::variant<event::Latency, event::PreviewEnded, event::KeyEnded, event::Beat, event::ProbeFailed,
                                event::SpeedFailed>;

namespace command {
struct LoadClicks {
    int sampleRate;
    std::vector<float> plain;
    std::vector<float> accented;
};
struct PlayCues {
    enum class Clock { Take, Preview, Probe };
    Clock clock;
    std::vector<TimedSound> cues;
};
struct StopProbe {};
struct Drone {
    Hertz pitch;
};
struct KeyTone {
    Hertz pitch;
    std::optional<Seconds> length;
};
struct Metronome {
    int perMinute;
    int beats;
};
struct Volume {
    float gain;
};
struct Speed {
    float speed;
};
}  // namespace command
using SoundCommand = std::variant<command::LoadClicks, command::PlayCues, command::StopProbe, command::Drone,
                                  command::KeyTone, command::Metronome, command::Volume, command::Speed>;

}  // namespace cantoscope::ui
