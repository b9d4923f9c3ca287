#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

// Each list of names is in the order of its enumeration.
constexpr std::array cueKindNames{"tone", "plain", "accented"};
constexpr std::array cueClockNames{"take", "preview", "probe"};

struct SoundCommandToJson {
    Json operator()(const command::LoadClicks& clicks) const {
        return {{"type", "loadClicks"},
                {"sampleRate", clicks.sampleRate},
                {"plain", clicks.plain},
                {"accented", clicks.accented}};
    }
    Json operator()(const command::PlayCues& play) const {
        Json cues = Json::array();
        for (const TimedSound& cue : play.cues) {
            cues.push_back({{"kind", cueKindNames[static_cast<size_t>(cue.kind)]},
                            {"start", cue.start},
                            {"length", cue.length},
                            {"from", cue.from},
                            {"to", cue.to}});
        }
        return {{"type", "playCues"}, {"clock", cueClockNames[static_cast<size_t>(play.clock)]}, {"cues", cues}};
    }
    Json operator()(command::StopProbe) const { return {{"type", "stopProbe"}}; }
    Json operator()(command::Drone drone) const { return {{"type", "drone"}, {"pitch", drone.pitch}}; }
    Json operator()(const command::KeyTone& key) const {
        return {{"type", "key"}, {"pitch", key.pitch}, {"length", key.length ? Json(*key.length) : Json()}};
    }
    Json operator()(command::Metronome metronome) const {
        return {{"type", "metronome"}, {"perMinute", metronome.perMinute}, {"beats", metronome.beats}};
    }
    Json operator()(command::Volume volume) const { return {{"type", "volume"}, {"gain", volume.gain}}; }
    Json operator()(command::Speed speed) const { return {{"type", "speed"}, {"speed", speed.speed}}; }
};

}  // namespace

std::optional<SoundEvent> parseSoundEvent(const std::string& type, const EventFields& in) {
    if (type == "latency") return event::Latency{in.precise("seconds")};
    if (type == "previewEnded") return event::PreviewEnded{};
    if (type == "keyEnded") return event::KeyEnded{};
    if (type == "beat") return event::Beat{static_cast<int>(in.precise("beat"))};
    if (type == "probeFailed") return event::ProbeFailed{problemOf(in)};
    if (type == "speedFailed") return event::SpeedFailed{};
    return std::nullopt;
}

Json fieldsOf(const SoundCommand& command) { return std::visit(SoundCommandToJson{}, command); }

}  // namespace cantoscope::ui
