#include "take/own_sound/played.h"

#include <nlohmann/json.hpp>

namespace cantoscope {
namespace {

using Json = nlohmann::json;

constexpr int playedVersion = 1;

/// Whole milliseconds and hundredths of a hertz, which have a bounded length as text.
Json storedTone(const PlayedTone& tone) {
    return {std::lround(1000 * tone.start), std::lround(1000 * tone.end), std::lround(100 * tone.from),
            std::lround(100 * tone.to), tone.leadIn ? 1 : 0};
}

std::optional<PlayedTone> toneOfStored(const Json& fields) {
    const auto isNumber = [](const Json& field) { return field.is_number() && field >= -1e8 && field <= 1e8; };
    if (!fields.is_array() || fields.size() != 5 || !std::all_of(fields.begin(), fields.end(), isNumber)) return {};
    const PlayedTone tone{fields[0].get<Seconds>() / 1000, fields[1].get<Seconds>() / 1000,
                          fields[2].get<Hertz>() / 100, fields[3].get<Hertz>() / 100, fields[4] != 0};
    if (tone.end < tone.start || tone.from < 1 || tone.to < 1) return {};
    return tone;
}

}  // namespace

std::string formatPlayed(const Played& played) {
    Json tones = Json::array();
    for (const PlayedTone& tone : played.tones) tones.push_back(storedTone(tone));
    return Json{{"version", playedVersion},
                {"delay", std::lround(1000 * played.delay.seconds)},
                {"measured", played.delay.source == DelaySource::Measured},
                {"tones", std::move(tones)}}
        .dump();
}

Result<Played> readPlayed(const std::map<std::string, std::string>& annotations, Seconds shift) {
    const auto found = annotations.find(ownSoundAnnotation);
    if (found == annotations.end()) return Played{};
    const Failure damaged{"its record of the app's own sound is damaged"};
    Json object = Json::parse(found->second, nullptr, false);
    if (!object.is_object()) return damaged;
    const auto number = [&](const char* key) { return object[key].is_number() ? object[key].get<double>() : 0; };
    if (number("version") > playedVersion) return Failure{"it was made by a newer Cantoscope, so update the app"};
    Played played{
        {number("delay") / 1000, object["measured"] == true ? DelaySource::Measured : DelaySource::Estimated}};
    const Json& tones = object["tones"];
    if (number("version") != playedVersion || !tones.is_array() || tones.size() > Played::mostTones) return damaged;
    if (played.delay.seconds < 0 || played.delay.seconds > longestDelay) return damaged;
    for (const Json& fields : tones) {
        const auto tone = toneOfStored(fields);
        if (!tone) return damaged;
        played.tones.push_back(*tone);
    }
    return withStartCut(std::move(played), shift);
}

Played withStartCut(Played played, Seconds cut) {
    for (PlayedTone& tone : played.tones) {
        tone.start -= cut;
        tone.end -= cut;
    }
    return played;
}

}  // namespace cantoscope
