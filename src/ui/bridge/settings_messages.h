// The C++ side of web/src/settings/messages.ts: settings that the page carries out.
#pragma once

#include <array>
#include <string>
#include <variant>
#include <vector>

namespace cantoscope::ui {

enum class ThemeChoice { Dark, Light, System };
inline constexpr std::array themeChoiceNames{"dark", "light", "system"};
enum class MicrophoneAccess { Unasked, Granted, Refused, Unavailable };

/// Without an id, it is whichever the system has as its default.
struct Microphone {
    std::string id;
    /// The user's own text, in any script.
    std::string label;
    bool operator==(const Microphone&) const = default;
};

namespace event {
struct FirstTheme {
    ThemeChoice theme;
};
struct SystemTheme {
    bool light;
};
struct Microphones {
    MicrophoneAccess access = MicrophoneAccess::Unasked;
    std::vector<Microphone> devices;
};
struct MicrophoneGone {};
}  // namespace event
using SettingsEvent = std::variant<event::FirstTheme, event::SystemTheme, event::Microphones, event::MicrophoneGone>;

namespace command {
struct ShowTheme {
    ThemeChoice theme;
};
struct UseMicrophone {
    Microphone microphone;
};
struct ListMicrophones {
    bool ask;
};
}  // namespace command
using SettingsCommand = std::variant<command::ShowTheme, command::UseMicrophone, command::ListMicrophones>;

}  // namespace cantoscope::ui
