#include "ui/state/progress/range_record.h"

#include <nlohmann/json.hpp>

#include "voice/frame.h"

namespace cantoscope::ui {
namespace {

constexpr int rangeRecordVersion = 1;

/// With room for the ends of the range under any reference pitch.
bool isSingableHertz(const nlohmann::json& value) {
    return value.is_number() && value >= 0.8 * lowestPitch && value <= 1.2 * highestPitch;
}

}  // namespace

std::string rangeRecordText(const RangeRecord& record) {
    nlohmann::json json{{"version", rangeRecordVersion}};
    if (record.range) json.update({{"lowest", record.range->low}, {"highest", record.range->high}});
    if (record.passaggio) json["passaggio"] = *record.passaggio;
    return json.dump();
}

Result<RangeRecord> parseRangeRecord(std::string_view text) {
    const Failure damaged{"it is damaged. Find your range again, under More"};
    nlohmann::json json = nlohmann::json::parse(text, nullptr, false);
    if (!json.is_object() || !json["version"].is_number()) return damaged;
    if (json["version"] > rangeRecordVersion)
        return Failure{"a newer Cantoscope stored it. Reload the page to update the app"};
    RangeRecord record;
    if (json.contains("lowest") || json.contains("highest")) {
        if (!isSingableHertz(json["lowest"]) || !isSingableHertz(json["highest"]) || json["lowest"] >= json["highest"])
            return damaged;
        record.range = {json["lowest"].get<Hertz>(), json["highest"].get<Hertz>()};
    }
    if (json.contains("passaggio")) {
        if (!isSingableHertz(json["passaggio"])) return damaged;
        record.passaggio = json["passaggio"].get<Hertz>();
    }
    return record;
}

}  // namespace cantoscope::ui
