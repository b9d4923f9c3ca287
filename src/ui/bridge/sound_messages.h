// The C++ side of web/src/sound/messages.ts: the sounds that the app makes.
#pragma once

#include <variant>

namespace cantoscope::ui {

namespace event {
struct SoundPlaceholder {};
}  // namespace event
using SoundEvent = std::variant<event::SoundPlaceholder>;

namespace command {
struct SoundPlaceholder {};
}  // namespace command
using SoundCommand = std::variant<command::SoundPlaceholder>;

}  // namespace cantoscope::ui
