#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {

std::optional<SettingsEvent> parseSettingsEvent(const std::string& type, const EventFields& in) { return std::nullopt; }

Json fieldsOf(const SettingsCommand& command) { return {{"type", "placeholder"}}; }

}  // namespace cantoscope::ui
