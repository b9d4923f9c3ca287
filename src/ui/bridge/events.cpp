// Reads events from JSON.
#include <array>
#include <nlohmann/json.hpp>

#include "ui/bridge/messages.h"

namespace cantoscope::ui {
namespace {

using Json = nlohmann::json;

// Each list of names is in the order of its enumeration.
constexpr std::array problemNames{"microphoneRefused",   "microphoneMissing", "microphoneBusy",
                                  "microphoneUnplugged", "insecurePage",      "audioFailed"};
constexpr std::array processingNames{"echoCancellation", "noiseSuppression", "autoGainControl"};
constexpr std::array storageProblemNames{"unavailable", "full", "newer"};
constexpr std::array phaseNames{"down", "move", "up", "leave"};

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
    TimeRange span() const { return {precise("start"), std::max(precise("start"), precise("end"))}; }
    Problem problem() const {
        return enumNamed<Problem>(problemNames, object["problem"]).value_or(Problem::AudioFailed);
    }
};

event::Restored parseRestored(Json& records) {
    event::Restored restored;
    for (Json& record : records) {
        if (!record.is_object()) continue;
        const EventFields in{record};
        if (const auto shelf = enumNamed<Shelf>(shelfNames, record["shelf"]))
            restored.records.push_back({*shelf, in.text("key"), in.text("value")});
    }
    return restored;
}

event::TakeDetails parseTakeDetails(const EventFields& take) {
    event::TakeDetails details{take.text("title"), take.flag("unsaved")};
    for (Json& comment : take.object["comments"]) {
        if (!comment.is_object()) continue;
        const EventFields in{comment};
        details.comments.push_back({in.span(), in.text("text")});
    }
    return details;
}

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
    if (type == "setText") return event::SetText{in.text("id"), in.text("text")};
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
    if (type == "problem") return in.problem();
    if (type == "loadStarted") return event::LoadStarted{in.text("source") == "demo", in.text("name")};
    if (type == "isolationStarted") return event::IsolationStarted{};
    if (type == "loadProgress") return event::LoadProgress{in.number("fraction")};
    if (type == "loadFinished") return event::LoadFinished{in.flag("cutOff")};
    if (type == "loadCancelled") return event::LoadCancelled{};
    if (type == "loadFailed") return event::LoadFailed{in.text("name"), in.text("reason")};
    if (type == "playback") return event::Playback{in.precise("position"), in.flag("playing")};
    if (type == "reanalysisStarted") return event::ReanalysisStarted{};
    if (type == "reanalysisFailed") return event::ReanalysisFailed{in.text("reason")};
    if (type == "restored") return parseRestored(object["records"]);
    if (type == "storageFailed")
        return enumNamed<StorageProblem>(storageProblemNames, object["problem"]).value_or(StorageProblem::Unavailable);
    if (type == "takeDetails") return parseTakeDetails(in);
    if (type == "showSpan") return event::ShowSpan{in.span()};
    if (type == "showMode") return event::ShowMode{in.flag("accompanied")};
    if (type == "tuningStarted") return event::TuningStarted{};
    if (type == "toneEnded") return event::ToneEnded{};
    if (type == "tuningInterrupted") return event::TuningInterrupted{in.problem()};
    if (type == "calibrated")
        return event::Calibrated{in.text("model"), static_cast<int>(in.precise("notes")), in.number("accuracy"),
                                 in.number("defaultAccuracy")};
    if (type == "calibrationRefused") return event::CalibrationRefused{in.text("reason")};
    return std::nullopt;
}

}  // namespace cantoscope::ui
