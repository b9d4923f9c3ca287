#include "learn/model_file.h"

#include <array>
#include <cmath>
#include <cstdio>
#include <nlohmann/json.hpp>

namespace cantoscope {
namespace {

constexpr int modelFormatVersion = 1;
constexpr std::string_view modelFormatName = "cantoscope-model";

}  // namespace

std::vector<float> ModelFile::array(const std::string& name) const {
    const auto found = arrays.find(name);
    return found == arrays.end() ? std::vector<float>{} : found->second;
}

Result<ModelFile> parseModelFile(std::string_view json) {
    auto root = nlohmann::json::parse(json, nullptr, false);
    if (root.is_discarded()) return Failure{"not a Cantoscope model: it is not JSON in UTF-8, or it is cut off"};
    if (!root.is_object() || root["format"] != modelFormatName) return Failure{"not a Cantoscope model"};
    if (!root["version"].is_number_unsigned())
        return Failure{"the model is damaged: its version is missing or not a whole number"};
    if (root["version"] > modelFormatVersion) return Failure{"the model is from a newer Cantoscope; update the app"};
    if (!root["kind"].is_string() || !root["arrays"].is_object()) {
        return Failure{"the model is damaged: it has no kind or no arrays"};
    }

    ModelFile model{root["kind"].get<std::string>(), {}};
    for (const auto& entry : root["arrays"].items()) {
        if (!entry.value().is_array()) return Failure{"the model is damaged: one of its arrays is not an array"};
        std::vector<float>& numbers = model.arrays[entry.key()];
        for (const auto& number : entry.value()) {
            if (!number.is_number() || !(std::abs(number.get<double>()) < 1e30)) {
                return Failure{"the model is damaged: an array holds something that is not a usable number"};
            }
            numbers.push_back(number.get<float>());
        }
    }
    return model;
}

std::string formatModelFile(const ModelFile& model) {
    std::string json = R"({"format": ")" + std::string(modelFormatName) + R"(", "version": )" +
                       std::to_string(modelFormatVersion) + R"(, "kind": )" + nlohmann::json(model.kind).dump() +
                       R"(, "arrays": {)";
    const char* separator = "\n";
    for (const auto& [name, numbers] : model.arrays) {
        json += separator + nlohmann::json(name).dump() + ": [";
        for (size_t i = 0; i < numbers.size(); ++i) {
            std::array<char, 32> text{};
            std::snprintf(text.data(), text.size(), i == 0 ? "%.6g" : ",%.6g", numbers[i]);
            json += text.data();
        }
        json += "]";
        separator = ",\n";
    }
    return json + "\n}}\n";
}

}  // namespace cantoscope
