// Reads events from JSON.
#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

// Each list of names is in the order of its enumeration.
constexpr std::array problemNames{"microphoneRefused",   "microphoneMissing", "microphoneBusy",
                                  "microphoneUnplugged", "insecurePage",      "audioFailed"};
constexpr std::array processingNames{"echoCancellation", "noiseSuppression", "autoGainControl"};
constexpr std::array storageProblemNames{"unavailable", "full", "newer"};
constexpr std::array phaseNames{"down", "move", "up", "leave"};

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
    for (const auto& [name, text] : take.object["annotations"].items()) {
        if (text.is_string()) details.annotations.emplace(name, text.get<std::string>());
    }
    details.annotationShift = take.precise("annotationShift");
    details.student = take.text("student");
    return details;
}

}  // namespace

Problem problemOf(const EventFields& in) {
    return enumNamed<Problem>(problemNames, in.object["problem"]).value_or(Problem::AudioFailed);
}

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
    if (type == "problem") return problemOf(in);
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
    if (type == "tuningInterrupted") return event::TuningInterrupted{problemOf(in)};
    if (type == "calibrated")
        return event::Calibrated{in.text("model"), static_cast<int>(in.precise("notes")), in.number("accuracy"),
                                 in.number("defaultAccuracy")};
    if (type == "calibrationRefused") return event::CalibrationRefused{in.text("reason")};
    if (auto ofTopic = parseSoundEvent(type, in)) return *ofTopic;
    if (auto ofTopic = parseComparisonEvent(type, in)) return std::move(*ofTopic);
    if (auto ofTopic = parseProgressEvent(type, in)) return std::move(*ofTopic);
    if (auto ofTopic = parseSettingsEvent(type, in)) return std::move(*ofTopic);
    if (auto ofTopic = parseDeviceEvent(type, in)) return *ofTopic;
    return std::nullopt;
}

}  // namespace cantoscope::ui
