#include "cli/analysis_json.h"

#include <nlohmann/json.hpp>

namespace cantoscope {
namespace {

using OrderedJson = nlohmann::ordered_json;

/// Null for `notJudged`.
OrderedJson rounded(double value, int decimals) {
    const double scale = std::pow(10.0, decimals);
    return std::isnan(value) ? OrderedJson() : OrderedJson(std::round(value * scale) / scale + 0.0);
}

OrderedJson framesJson(const std::vector<Frame>& frames) {
    const auto column = [&frames](const auto& valueOf) {
        OrderedJson values = OrderedJson::array();
        for (const Frame& frame : frames) values.push_back(valueOf(frame));
        return values;
    };
    OrderedJson json;
    json["time"] = column([&](const Frame& frame) { return frameTime(&frame - frames.data()); });
    json["f0"] = column([](const Frame& frame) { return rounded(frame.f0, 3); });
    json["register"] = column([](const Frame& frame) { return rounded(frame.registerScore, 3); });
    json["vowel"] = column([](const Frame&) { return OrderedJson(); });
    json["level"] = column([](const Frame& frame) { return rounded(frame.level, 1); });
    json["periodicity"] = column([](const Frame& frame) { return rounded(frame.periodicity, 3); });
    return json;
}

}  // namespace

void printAnalysisJson(const Analysis& analysis, std::ostream& out) {
    OrderedJson json;
    json["duration"] = rounded(analysis.duration, 6);
    json["frames"] = framesJson(analysis.frames);
    json["epochs"] = OrderedJson::array();
    json["notes"] = OrderedJson::array();
    out << json << '\n';
}

}  // namespace cantoscope
