#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {

std::optional<DeviceEvent> parseDeviceEvent(const std::string& type, const EventFields& in) {
    if (type == "audioHeld") return event::AudioHeld{in.flag("held")};
    if (type == "takeSpliced") return event::TakeSpliced{in.precise("at")};
    if (type == "motionPreference") return event::MotionPreference{in.flag("reduced")};
    if (type != "takeGap") return std::nullopt;
    constexpr std::array causeNames{"suspended", "restarted", "microphone", "muted"};
    const auto cause = enumNamed<GapCause>(causeNames, in.object["cause"]);
    return event::TakeGap{cause.value_or(GapCause::Suspended), in.precise("at"), in.precise("length")};
}

Json fieldsOf(const DeviceCommand&) { return {{"type", "resumeAudio"}}; }

}  // namespace cantoscope::ui
