// What the files that read and write messages as JSON share.
#pragma once

#include <nlohmann/json.hpp>

#include "ui/bridge/messages.h"

namespace cantoscope::ui {

using Json = nlohmann::json;

/// `names` is in the order of the enumeration.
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
};

/// Of the field "problem".
Problem problemOf(const EventFields& in);

// Each is empty for an event of another topic.
std::optional<SoundEvent> parseSoundEvent(const std::string& type, const EventFields& in);
std::optional<ComparisonEvent> parseComparisonEvent(const std::string& type, const EventFields& in);
std::optional<ProgressEvent> parseProgressEvent(const std::string& type, const EventFields& in);
std::optional<SettingsEvent> parseSettingsEvent(const std::string& type, const EventFields& in);
std::optional<DeviceEvent> parseDeviceEvent(const std::string& type, const EventFields& in);

// An object with `type` and the rest.
Json fieldsOf(const SoundCommand& command);
Json fieldsOf(const ComparisonCommand& command);
Json fieldsOf(const ProgressCommand& command);
Json fieldsOf(const SettingsCommand& command);
Json fieldsOf(const DeviceCommand& command);

}  // namespace cantoscope::ui
