#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

/// Empty for a date that no take can have.
std::optional<int> listedDayOf(double day) {
    constexpr double year9999 = 2932000;
    return day >= 7 && day < year9999 ? std::optional(static_cast<int>(day)) : std::nullopt;
}

event::TakesListed parseTakesListed(const EventFields& list) {
    event::TakesListed listed{listedDayOf(list.precise("today")).value_or(7)};
    for (Json& take : list.object["takes"]) {
        if (!take.is_object()) continue;
        const EventFields in{take};
        listed.takes.push_back({in.text("id"), in.text("student"), listedDayOf(in.precise("day")), in.text("digest")});
    }
    return listed;
}

event::DigestReady parseDigestReady(const EventFields& in) {
    event::DigestReady ready{in.text("id"), {}, in.precise("annotationShift")};
    for (const auto& [name, text] : in.object["annotations"].items()) {
        if (text.is_string()) ready.annotations.emplace(name, text.get<std::string>());
    }
    return ready;
}

struct ProgressCommandFields {
    Json operator()(command::WatchTakes watch) const { return {{"type", "watchTakes"}, {"watching", watch.watching}}; }
    Json operator()(const command::AnalyseForDigest& take) const { return {{"type", "analyse"}, {"id", take.id}}; }
    Json operator()(const command::KeepDigest& keep) const {
        return {{"type", "keepDigest"}, {"id", keep.id}, {"digest", keep.digest}};
    }
};

}  // namespace

std::optional<ProgressEvent> parseProgressEvent(const std::string& type, const EventFields& in) {
    if (type == "takesListed") return parseTakesListed(in);
    if (type == "takesNotListed") return event::TakesNotListed{in.text("reason")};
    if (type == "digestProgress") return event::DigestProgress{in.number("fraction")};
    if (type == "digestReady") return parseDigestReady(in);
    if (type == "digestFailed") return event::DigestFailed{in.text("id"), in.text("reason")};
    if (type == "lessonChanged") return event::LessonChanged{in.text("student")};
    return std::nullopt;
}

Json fieldsOf(const ProgressCommand& command) { return std::visit(ProgressCommandFields{}, command); }

}  // namespace cantoscope::ui
