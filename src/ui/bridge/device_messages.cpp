#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {

std::optional<DeviceEvent> parseDeviceEvent(const std::string& type, const EventFields& in) { return std::nullopt; }

Json fieldsOf(const DeviceCommand& command) { return {{"type", "placeholder"}}; }

}  // namespace cantoscope::ui
