#include "ui/state/sound/sound_settings.h"

#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

constexpr const char* soundSettingsKey = "sound";
constexpr int soundSettingsVersion = 1;
constexpr size_t mostDelaysRemembered = 6;

std::optional<int> storedWithin(const Json& number, Range<int> limits) {
    if (!number.is_number() || number < limits.low || number > limits.high) return std::nullopt;
    return number.get<int>();
}

}  // namespace

bool SoundSettings::ofPresentDevices(const Measurement& measurement) const {
    return !reported_ || std::abs(measurement.reported - *reported_) <= 0.025;
}

Delay SoundSettings::delay() const {
    if (chosen_.delayByHand) return {*chosen_.delayByHand / 1000.0, DelaySource::SetByUser};
    for (const Measurement& measurement : measurements_) {
        if (ofPresentDevices(measurement)) return {measurement.measured, DelaySource::Remembered};
    }
    return {reported_.value_or(0), DelaySource::Estimated};
}

void SoundSettings::remember(Seconds measured) {
    std::erase_if(measurements_, [this](const Measurement& earlier) { return ofPresentDevices(earlier); });
    measurements_.insert(measurements_.begin(), {reported_.value_or(0), measured});
    if (measurements_.size() > mostDelaysRemembered) measurements_.pop_back();
    keep();
}

void SoundSettings::keep() {
    if (storedByNewer_) return;
    Json measured = Json::array();
    for (const Measurement& each : measurements_)
        measured.push_back({std::lround(1000 * each.reported), std::lround(1000 * each.measured)});
    Json record{{"version", soundSettingsVersion}, {"droneNote", chosen_.droneNote}, {"perMinute", chosen_.perMinute},
                {"beats", chosen_.beats},          {"volume", chosen_.volume},       {"measured", measured}};
    if (chosen_.delayByHand) record["delayByHand"] = *chosen_.delayByHand;
    storage_.keep(Shelf::Settings, soundSettingsKey, record.dump());
}

void SoundSettings::restore(const event::Restored& stored) {
    for (const StoredRecord& each : stored.records) {
        if (each.shelf != Shelf::Settings || each.key != soundSettingsKey) continue;
        Json record = Json::parse(each.value, nullptr, false);
        if (!record.is_object()) continue;
        storedByNewer_ = EventFields{record}.precise("version") > soundSettingsVersion;
        if (storedByNewer_) continue;
        const Chosen usual;
        chosen_ = {storedWithin(record["droneNote"], droneNotes).value_or(usual.droneNote),
                   storedWithin(record["perMinute"], tempos).value_or(usual.perMinute),
                   storedWithin(record["beats"], bars).value_or(usual.beats),
                   storedWithin(record["volume"], volumes).value_or(usual.volume),
                   storedWithin(record["delayByHand"], delays)};
        measurements_.clear();
        for (const Json& pair : record["measured"]) {
            if (!pair.is_array() || pair.size() != 2 || measurements_.size() == mostDelaysRemembered) continue;
            const auto reported = storedWithin(pair[0], delays);
            const auto measured = storedWithin(pair[1], delays);
            if (reported && measured) measurements_.push_back({*reported / 1000.0, *measured / 1000.0});
        }
    }
}

}  // namespace cantoscope::ui
