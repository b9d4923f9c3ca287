// The C++ side of web/src/bridge.ts, which documents each message.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "ui/geometry.h"

namespace cantoscope::ui {

enum class Problem {
    MicrophoneRefused,
    MicrophoneMissing,
    MicrophoneBusy,
    MicrophoneUnplugged,
    InsecurePage,
    AudioFailed
};
enum class Processing { EchoCancellation, NoiseSuppression, AutoGainControl };
enum class PointerPhase { Down, Move, Up, Leave };

namespace event {
struct Resize {
    float width = 0;
    float height = 0;
    float pixelRatio = 1;
    bool touch = false;
};
struct Pointer {
    PointerPhase phase;
    int id;
    Point at;
    bool touch;
};
struct Wheel {
    Point at;
    Point delta;
    bool ctrl;
    bool shift;
};
struct Key {
    std::string key;
    bool ctrl;
    bool shift;
};
struct Activate {
    std::string id;
};
struct SetValue {
    std::string id;
    double value;
};
struct Hover {
    std::string id;
};
struct DragOver {
    bool active;
};
struct RecordingStarted {
    std::vector<Processing> processingKept;
};
struct RecordingStopped {};
struct LoadStarted {
    bool demo;
    std::string name;
};
struct LoadProgress {
    float fraction;
};
struct LoadFinished {
    bool cutOff;
};
struct LoadCancelled {};
struct LoadFailed {
    std::string name;
    std::string reason;
};
struct Playback {
    Seconds position;
    bool playing;
};
}  // namespace event

using Event = std::variant<event::Resize, event::Pointer, event::Wheel, event::Key, event::Activate, event::SetValue,
                           event::Hover, event::DragOver, event::RecordingStarted, event::RecordingStopped, Problem,
                           event::LoadStarted, event::LoadProgress, event::LoadFinished, event::LoadCancelled,
                           event::LoadFailed, event::Playback>;

enum class Role { Button, Toggle, Radio, Slider, Status, Alert, Progress, Image, Text };

struct ControlRange {
    double value;
    double min;
    double max;
    double step;
    bool operator==(const ControlRange&) const = default;
};

struct Control {
    std::string id;
    Role role;
    std::string name;
    Rect rect;
    std::optional<std::string> text;
    bool disabled = false;
    std::optional<bool> checked;
    std::optional<ControlRange> range;
    bool operator==(const Control&) const = default;
};

namespace command {
struct Controls {
    std::vector<Control> controls;
};
struct Cursor {
    std::string_view cursor;
};
struct Play {
    Seconds from;
    std::optional<TimeRange> loop;
};
/// The commands that carry nothing.
enum class Plain { StartRecording, StopRecording, PickFile, LoadDemo, CancelLoad, Pause };
}  // namespace command

using Command = std::variant<command::Controls, command::Cursor, command::Play, command::Plain>;
using CommandSink = std::function<void(const Command&)>;

/// Empty if the text is not an event.
std::optional<Event> parseEvent(std::string_view json);
std::string toJson(const Command& command);

}  // namespace cantoscope::ui
