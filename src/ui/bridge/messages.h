// The C++ side of web/src/bridge.ts, which documents each message.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "ui/bridge/comparison_messages.h"
#include "ui/bridge/control.h"
#include "ui/bridge/device_messages.h"
#include "ui/bridge/progress_messages.h"
#include "ui/bridge/settings_messages.h"
#include "ui/bridge/sound_messages.h"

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
/// Whose sound and frames a packet brings.
enum class Channel { Take, Tuning, Comparison, Progress, DelayProbe };
enum class PointerPhase { Down, Move, Up, Leave };
enum class Shelf { Settings, Profiles };
inline constexpr std::array shelfNames{"settings", "profiles"};
enum class StorageProblem { Unavailable, Full, Newer };

struct StoredRecord {
    Shelf shelf;
    std::string key;
    std::string value;
};

struct CommentMark {
    /// Empty for a comment at one moment.
    TimeRange span;
    std::string text;
};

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
struct SetText {
    std::string id;
    std::string text;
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
struct IsolationStarted {};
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
struct ReanalysisStarted {};
struct ReanalysisFailed {
    std::string reason;
};
struct Restored {
    std::vector<StoredRecord> records;
};
struct TuningStarted {};
struct ToneEnded {};
struct TuningInterrupted {
    Problem problem;
};
struct Calibrated {
    std::string model;
    int notes = 0;
    float accuracy = 0;
    float defaultAccuracy = 0;
};
struct CalibrationRefused {
    std::string reason;
};
struct TakeDetails {
    std::string title;
    bool unsaved = false;
    /// In the order of their starts.
    std::vector<CommentMark> comments;
    /// What `Annotate` stored, by name. It may come from a link, so it is read as warily as one.
    std::map<std::string, std::string> annotations;
    /// How much has been cut from the take's start since: subtract it from the times in annotations.
    Seconds annotationShift = 0;
    std::string student;
};
struct ShowSpan {
    TimeRange span;
};
struct ShowMode {
    bool accompanied;
};
}  // namespace event

using Event =
    std::variant<event::Resize, event::Pointer, event::Wheel, event::Key, event::Activate, event::SetValue,
                 event::Hover, event::DragOver, event::RecordingStarted, event::RecordingStopped, Problem,
                 event::LoadStarted, event::LoadProgress, event::LoadFinished, event::LoadCancelled, event::LoadFailed,
                 event::Playback, event::SetText, event::ReanalysisStarted, event::ReanalysisFailed, event::Restored,
                 StorageProblem, event::TuningStarted, event::ToneEnded, event::TuningInterrupted, event::Calibrated,
                 event::CalibrationRefused, event::IsolationStarted, event::TakeDetails, event::ShowSpan,
                 event::ShowMode, SoundEvent, ComparisonEvent, ProgressEvent, SettingsEvent, DeviceEvent>;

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
/// src/wasm/analysis_options.cpp turns these into AnalyzerOptions.
struct AnalysisOptions {
    /// For `RegisterModel::choose`.
    std::string registerModel;
    bool accompanied = false;
    bool operator==(const AnalysisOptions&) const = default;
};
struct Isolate {
    TimeRange span;
    /// Without one, the voice is isolated.
    std::optional<Range<Hertz>> band;
};
struct Store {
    Shelf shelf;
    std::string key;
    std::optional<std::string> value;
};
struct PlayTone {
    Hertz pitch;
    Seconds length;
};
struct Calibrate {
    std::vector<TimeRange> chest;
    std::vector<TimeRange> head;
};
enum class LibraryAction { Takes, Save, Comments, Edit, Share, PasteLink };
struct Library {
    LibraryAction action;
    Seconds cursor;
    std::optional<TimeRange> selection;
    std::string singer;
    Rect picture;
};
struct Annotate {
    std::string name;
    std::string text;
    std::string title;
};
/// The commands that carry nothing.
enum class Plain {
    StartRecording,
    StopRecording,
    PickFile,
    LoadDemo,
    CancelLoad,
    Pause,
    StartTuning,
    CancelTuning,
    ShowOriginal
};
}  // namespace command

using Command =
    std::variant<command::Controls, command::Cursor, command::Play, command::AnalysisOptions, command::Store,
                 command::PlayTone, command::Calibrate, command::Isolate, command::Library, command::Annotate,
                 command::Plain, SoundCommand, ComparisonCommand, ProgressCommand, SettingsCommand, DeviceCommand>;
using CommandSink = std::function<void(const Command&)>;

/// Empty if the text is not an event.
std::optional<Event> parseEvent(std::string_view json);
std::string toJson(const Command& command);

}  // namespace cantoscope::ui
