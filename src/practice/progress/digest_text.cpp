// A digest as JSON.
#include <array>
#include <nlohmann/json.hpp>

#include "practice/progress/digest.h"

namespace cantoscope::practice {
namespace {

/// Raise it when the form or any measure changes: every digest is then made again.
constexpr int digestVersion = 1;

constexpr std::array<std::pair<const char*, NoteMean Digest::*>, 4> digestMeans{
    {{"targetError", &Digest::targetError},
     {"freeError", &Digest::freeError},
     {"vibratoRate", &Digest::vibratoRate},
     {"vibratoExtent", &Digest::vibratoExtent}}};

/// Whether it is an array of one number for each of these bounds, and none is beyond its bound either way.
bool isRowWithin(const nlohmann::json& row, std::initializer_list<double> bounds) {
    return row.is_array() &&
           std::equal(row.begin(), row.end(), bounds.begin(), bounds.end(), [](const auto& value, double bound) {
               return value.is_number() && std::abs(value.template get<double>()) <= bound;
           });
}

}  // namespace

std::string digestText(const Digest& digest) {
    nlohmann::json json{{"version", digestVersion}, {"cells", nlohmann::json::array()}};
    for (const auto& [pitch, level, frames] : digest.cells)
        json["cells"].push_back({pitch, level, frames.chest, frames.unsure, frames.head});
    if (digest.range) json["range"] = {digest.range->low, digest.range->high};
    for (const auto& [name, member] : digestMeans) json[name] = {(digest.*member).value, (digest.*member).notes};
    return json.dump();
}

std::optional<Digest> parseDigest(std::string_view text) {
    constexpr double highestNote = 127;
    constexpr double mostFrames = 1e6;
    nlohmann::json json = nlohmann::json::parse(text, nullptr, false);
    if (!json.is_object() || json["version"] != digestVersion || !json["cells"].is_array()) return std::nullopt;
    Digest digest;
    for (const nlohmann::json& cell : json["cells"]) {
        if (!isRowWithin(cell,
                         {highestNote * pitchStepsPerSemitone, furthestLevelStep, mostFrames, mostFrames, mostFrames}))
            return std::nullopt;
        const auto row = cell.get<std::array<int, 5>>();
        if (std::min({row[0], row[2], row[3], row[4]}) < 0) return std::nullopt;
        digest.cells.push_back({row[0], row[1], {row[2], row[3], row[4]}});
    }
    if (const nlohmann::json& range = json["range"]; !range.is_null()) {
        if (!isRowWithin(range, {highestNote, highestNote}) || range[0] < 0 || range[1] < range[0]) return std::nullopt;
        digest.range = PitchSpan{range[0].get<float>(), range[1].get<float>()};
    }
    for (const auto& [name, member] : digestMeans) {
        const nlohmann::json& mean = json[name];
        if (!isRowWithin(mean, {1200, mostFrames}) || mean[1] < 0) return std::nullopt;
        digest.*member = {mean[0].get<float>(), mean[1].get<int>()};
    }
    return digest;
}

}  // namespace cantoscope::practice
