// The C++ side of web/src/device/messages.ts: the device and its interruptions.
#pragma once

#include <variant>

#include "dsp/units.h"

namespace cantoscope::ui {

enum class GapCause { Suspended, Restarted, Microphone, Muted };

namespace event {
struct AudioHeld {
    bool held;
};
struct TakeGap {
    GapCause cause;
    Seconds at;
    Seconds length;
};
struct TakeSpliced {
    Seconds at;
};
struct MotionPreference {
    bool reduced;
};
}  // namespace event
using DeviceEvent = std::variant<event::AudioHeld, event::TakeGap, event::TakeSpliced, event::MotionPreference>;

namespace command {
struct ResumeAudio {};
}  // namespace command
using DeviceCommand = std::variant<command::ResumeAudio>;

}  // namespace cantoscope::ui
