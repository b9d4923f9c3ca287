#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

constexpr std::array microphoneAccessNames{"unasked", "granted", "refused", "unavailable"};

event::Microphones parseMicrophones(const EventFields& in) {
    event::Microphones list;
    list.access =
        enumNamed<MicrophoneAccess>(microphoneAccessNames, in.object["access"]).value_or(MicrophoneAccess::Unavailable);
    for (Json& device : in.object["devices"]) {
        if (device.is_object())
            list.devices.push_back({EventFields{device}.text("id"), EventFields{device}.text("label")});
    }
    return list;
}

struct SettingsFields {
    Json operator()(command::ShowTheme show) const {
        return {{"type", "showTheme"}, {"theme", themeChoiceNames[static_cast<size_t>(show.theme)]}};
    }
    Json operator()(const command::UseMicrophone& use) const {
        return {{"type", "useMicrophone"}, {"id", use.microphone.id}, {"label", use.microphone.label}};
    }
    Json operator()(command::ListMicrophones list) const { return {{"type", "listMicrophones"}, {"ask", list.ask}}; }
};

}  // namespace

std::optional<SettingsEvent> parseSettingsEvent(const std::string& type, const EventFields& in) {
    if (type == "firstTheme")
        return event::FirstTheme{
            enumNamed<ThemeChoice>(themeChoiceNames, in.object["theme"]).value_or(ThemeChoice::Dark)};
    if (type == "systemTheme") return event::SystemTheme{in.flag("light")};
    if (type == "microphones") return parseMicrophones(in);
    if (type == "microphoneGone") return event::MicrophoneGone{};
    return std::nullopt;
}

Json fieldsOf(const SettingsCommand& command) { return std::visit(SettingsFields{}, command); }

}  // namespace cantoscope::ui
