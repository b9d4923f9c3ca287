#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {

std::optional<ProgressEvent> parseProgressEvent(const std::string& type, const EventFields& in) { return std::nullopt; }

Json fieldsOf(const ProgressCommand& command) { return {{"type", "placeholder"}}; }

}  // namespace cantoscope::ui
