// The C++ side of web/src/progress/messages.ts: progress over takes.
#pragma once

#include <variant>

namespace cantoscope::ui {

namespace event {
struct ProgressPlaceholder {};
}  // namespace event
using ProgressEvent = std::variant<event::ProgressPlaceholder>;

namespace command {
struct ProgressPlaceholder {};
}  // namespace command
using ProgressCommand = std::variant<command::ProgressPlaceholder>;

}  // namespace cantoscope::ui
