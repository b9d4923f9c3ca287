// The C++ side of web/src/device/messages.ts: the device and its interruptions.
#pragma once

#include <variant>

namespace cantoscope::ui {

namespace event {
struct DevicePlaceholder {};
}  // namespace event
using DeviceEvent = std::variant<event::DevicePlaceholder>;

namespace command {
struct DevicePlaceholder {};
}  // namespace command
using DeviceCommand = std::variant<command::DevicePlaceholder>;

}  // namespace cantoscope::ui
