#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {

std::optional<ComparisonEvent> parseComparisonEvent(const std::string& type, const EventFields& in) {
    return std::nullopt;
}

Json fieldsOf(const ComparisonCommand& command) { return {{"type", "placeholder"}}; }

}  // namespace cantoscope::ui
