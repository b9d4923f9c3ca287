// The C++ side of web/src/settings/messages.ts: settings that the page carries out.
#pragma once

#include <variant>

namespace cantoscope::ui {

namespace event {
struct SettingsPlaceholder {};
}  // namespace event
using SettingsEvent = std::variant<event::SettingsPlaceholder>;

namespace command {
struct SettingsPlaceholder {};
}  // namespace command
using SettingsCommand = std::variant<command::SettingsPlaceholder>;

}  // namespace cantoscope::ui
