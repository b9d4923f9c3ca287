// Writes commands as JSON.
#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

// Each list of names is in the order of its enumeration.
constexpr std::array roleNames{"button",   "toggle", "radio", "slider",    "status", "alert",
                               "progress", "image",  "text",  "textInput", "dialog", "landmark"};
constexpr std::array plainCommandNames{"startRecording", "stopRecording", "pickFile",     "loadDemo",    "cancelLoad",
                                       "pause",          "startTuning",   "cancelTuning", "showOriginal"};
constexpr std::array libraryActionNames{"takes", "save", "comments", "edit", "share", "pasteLink"};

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
    if (const auto& lettering = control.lettering) {
        const uint32_t colour = lettering->colour;
        json["lettering"] = {{"size", lettering->size},
                             {"bold", lettering->bold},
                             {"colour", {colour & 0xFF, colour >> 8 & 0xFF, colour >> 16 & 0xFF}}};
    }
    if (control.announced) json["announced"] = true;
    return json;
}

Json spansToJson(const std::vector<TimeRange>& spans) {
    Json json = Json::array();
    for (const TimeRange& span : spans) json.push_back({span.low, span.high});
    return json;
}

Json underTopic(const char* topic, Json fields) { return {{"type", topic}, {"command", std::move(fields)}}; }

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
    Json operator()(const command::AnalysisOptions& options) const {
        return {{"type", "analysisOptions"},
                {"options", {{"registerModel", options.registerModel}, {"accompanied", options.accompanied}}}};
    }
    Json operator()(const command::Isolate& isolate) const {
        return {{"type", "isolate"},
                {"span", {isolate.span.low, isolate.span.high}},
                {"band", isolate.band ? Json{isolate.band->low, isolate.band->high} : Json()}};
    }
    Json operator()(const command::Store& store) const {
        return {{"type", "store"},
                {"shelf", shelfNames[static_cast<size_t>(store.shelf)]},
                {"key", store.key},
                {"value", store.value ? Json(*store.value) : Json()}};
    }
    Json operator()(const command::PlayTone& tone) const {
        return {{"type", "playTone"}, {"pitch", tone.pitch}, {"length", tone.length}};
    }
    Json operator()(const command::Calibrate& sung) const {
        return {{"type", "calibrate"}, {"chest", spansToJson(sung.chest)}, {"head", spansToJson(sung.head)}};
    }
    Json operator()(const command::Library& asked) const {
        const Rect& picture = asked.picture;
        return {{"type", "library"},
                {"action", libraryActionNames[static_cast<size_t>(asked.action)]},
                {"cursor", asked.cursor},
                {"selection", asked.selection ? Json{asked.selection->low, asked.selection->high} : Json()},
                {"singer", asked.singer},
                {"picture", {picture.x, picture.y, picture.width, picture.height}}};
    }
    Json operator()(const command::Annotate& note) const {
        return {{"type", "annotate"}, {"name", note.name}, {"text", note.text}, {"title", note.title}};
    }
    Json operator()(const SoundCommand& command) const { return underTopic("sound", fieldsOf(command)); }
    Json operator()(const ComparisonCommand& command) const { return underTopic("comparison", fieldsOf(command)); }
    Json operator()(const ProgressCommand& command) const { return underTopic("progress", fieldsOf(command)); }
    Json operator()(const SettingsCommand& command) const { return underTopic("settings", fieldsOf(command)); }
    Json operator()(const DeviceCommand& command) const { return underTopic("device", fieldsOf(command)); }
    Json operator()(command::Plain plain) const { return {{"type", plainCommandNames[static_cast<size_t>(plain)]}}; }
};

}  // namespace

std::string toJson(const Command& command) {
    return std::visit(CommandToJson{}, command).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace cantoscope::ui
