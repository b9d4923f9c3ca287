#include "ui/bridge/messages.h"

#include <array>
#include <nlohmann/json.hpp>

namespace cantoscope::ui {
namespace {

using Json = nlohmann::json;

// Each list of names is in the order of its enumeration.
constexpr std::array problemNames{"microphoneRefused",   "microphoneMissing", "microphoneBusy",
                                  "microphoneUnplugged", "insecurePage",      "audioFailed"};
constexpr std::array processingNames{"echoCancellation", "noiseSuppression", "autoGainControl"};
constexpr std::array phaseNames{"down", "move", "up", "leave"};
constexpr std::array roleNames{"button", "toggle", "radio", "slider", "status", "alert", "progress", "image", "text"};
constexpr std::array plainCommandNames{"startRecording", "stopRecording", "pickFile",
                                       "loadDemo",       "cancelLoad",    "pause"};

template <typename Enum, size_t Count>
std::optional<Enum> enumNamed(const std::array<const char*, Count>& names, const Json& name) {
    for (size_t i = 0; i < Count; ++i) {
        if (name == names[i]) return static_cast<Enum>(i);
    }
    return std::nullopt;
}

/// A field that is missing or of the wrong type reads as empty; the library's own accessors would abort.
struct EventFields {
    Json& object;

    double precise(const char* key) const { return object[key].is_number() ? object[key].get<double>() : 0; }
    float number(const char* key) const { return static_cast<float>(precise(key)); }
    bool flag(const char* key) const { return object[key] == true; }
    std::string text(const char* key) const { return object[key].is_string() ? object[key].get<std::string>() : ""; }
    Point point(const char* x, const char* y) const { return {number(x), number(y)}; }
};

Json controlToJson(const Control& control) {
    const Rect& rect = control.rect;
    Json json{{"id", control.id},
              {"role", roleNames[static_cast<size_t>(control.role)]},
              {"name", control.name},
              {"rect", {rect.x, rect.y, rect.width, rect.height}}};
    if (control.text) json["text"] = *control.text;
    if (control.disabled) json["disabled"] = true;
    if (control.checked) json["checked"] = *control.checked;
    if (const auto& range = control.range) {
        json["range"] = {{"value", range->value}, {"min", range->min}, {"max", range->max}, {"step", range->step}};
    }
    return json;
}

struct CommandToJson {
    Json operator()(const command::Controls& list) const {
        Json controls = Json::array();
        for (const Control& control : list.controls) controls.push_back(controlToJson(control));
        return {{"type", "controls"}, {"controls", std::move(controls)}};
    }
    Json operator()(const command::Cursor& cursor) const { return {{"type", "cursor"}, {"cursor", cursor.cursor}}; }
    Json operator()(const command::Play& play) const {
        return {{"type", "play"},
                {"from", play.from},
                {"loop", play.loop ? Json{play.loop->low, play.loop->high} : Json()}};
    }
    Json operator()(command::Plain plain) const { return {{"type", plainCommandNames[static_cast<size_t>(plain)]}}; }
};

}  // namespace

std::optional<Event> parseEvent(std::string_view json) {
    Json object = Json::parse(json, nullptr, false);
    if (!object.is_object()) return std::nullopt;
    const EventFields in{object};
    const std::string type = in.text("type");

    if (type == "resize")
        return event::Resize{in.number("width"), in.number("height"), in.number("pixelRatio"), in.flag("touch")};
    if (type == "pointer") {
        const auto phase = enumNamed<PointerPhase>(phaseNames, object["phase"]);
        if (!phase) return std::nullopt;
        return event::Pointer{*phase, static_cast<int>(in.precise("id")), in.point("x", "y"), in.flag("touch")};
    }
    if (type == "wheel")
        return event::Wheel{in.point("x", "y"), in.point("deltaX", "deltaY"), in.flag("ctrl"), in.flag("shift")};
    if (type == "key") return event::Key{in.text("key"), in.flag("ctrl"), in.flag("shift")};
    if (type == "activate") return event::Activate{in.text("id")};
    if (type == "setValue") return event::SetValue{in.text("id"), in.precise("value")};
    if (type == "hover") return event::Hover{in.text("id")};
    if (type == "dragOver") return event::DragOver{in.flag("active")};
    if (type == "recordingStarted") {
        event::RecordingStarted started;
        for (const Json& name : object["processingKept"]) {
            if (const auto kept = enumNamed<Processing>(processingNames, name)) started.processingKept.push_back(*kept);
        }
        return started;
    }
    if (type == "recordingStopped") return event::RecordingStopped{};
    if (type == "problem") return enumNamed<Problem>(problemNames, object["problem"]).value_or(Problem::AudioFailed);
    if (type == "loadStarted") return event::LoadStarted{in.text("source") == "demo", in.text("name")};
    if (type == "loadProgress") return event::LoadProgress{in.number("fraction")};
    if (type == "loadFinished") return event::LoadFinished{in.flag("cutOff")};
    if (type == "loadCancelled") return event::LoadCancelled{};
    if (type == "loadFailed") return event::LoadFailed{in.text("name"), in.text("reason")};
    if (type == "playback") return event::Playback{in.precise("position"), in.flag("playing")};
    return std::nullopt;
}

std::string toJson(const Command& command) {
    return std::visit(CommandToJson{}, command).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace cantoscope::ui
