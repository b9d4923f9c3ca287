#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {

std::optional<SoundEvent> parseSoundEvent(const std::string& type, const EventFields& in) { return std::nullopt; }

Json fieldsOf(const SoundCommand& command) { return {{"type", "placeholder"}}; }

}  // namespace cantoscope::ui
