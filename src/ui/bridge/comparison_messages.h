// The C++ side of web/src/comparison/messages.ts: assignments and the second take.
#pragma once

#include <variant>

namespace cantoscope::ui {

namespace event {
struct ComparisonPlaceholder {};
}  // namespace event
using ComparisonEvent = std::variant<event::ComparisonPlaceholder>;

namespace command {
struct ComparisonPlaceholder {};
}  // namespace command
using ComparisonCommand = std::variant<command::ComparisonPlaceholder>;

}  // namespace cantoscope::ui
