#include "wasm/analysis_options.h"

#include <emscripten.h>

#include <nlohmann/json.hpp>

namespace {

std::string optionsJson;

}  // namespace

extern "C" EMSCRIPTEN_KEEPALIVE char* optionsInbox(size_t bytes) {
    optionsJson.resize(bytes);
    return optionsJson.data();
}

namespace cantoscope {

AnalyzerOptions receivedOptions() {
    AnalyzerOptions options;
    auto json = nlohmann::json::parse(optionsJson, nullptr, false);
    if (!json.is_object()) return options;
    options.accompanied = json["accompanied"] == true;
    if (const auto& choice = json["registerModel"]; choice.is_string()) {
        // The app has loaded this model itself, and has told the user if it could not.
        if (auto model = RegisterModel::choose(choice.get<std::string>())) options.registerModel = std::move(*model);
    }
    return options;
}

}  // namespace cantoscope
