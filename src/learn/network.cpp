#include "learn/network.h"

#include <algorithm>
#include <cmath>

#include "dsp/vector_math.h"

namespace cantoscope {

Result<Network> Network::load(const ModelFile& file, size_t featureCount, size_t classes) {
    Network network;
    size_t inputs = featureCount;
    for (size_t i = 0; !file.array("biases" + std::to_string(i)).empty(); ++i) {
        Layer layer{file.array("weights" + std::to_string(i)), file.array("biases" + std::to_string(i))};
        if (layer.biases.size() > widestLayer || layer.weights.size() != inputs * layer.biases.size()) {
            return Failure{"the model is damaged: its layers do not fit together"};
        }
        inputs = layer.biases.size();
        network.layers_.push_back(std::move(layer));
    }
    if (network.layers_.empty() || inputs != classes) return Failure{"the model is damaged: a layer is missing"};
    return network;
}

void Network::save(ModelFile& file) const {
    for (size_t i = 0; i < layers_.size(); ++i) {
        file.arrays["weights" + std::to_string(i)] = layers_[i].weights;
        file.arrays["biases" + std::to_string(i)] = layers_[i].biases;
    }
}

void Network::score(std::span<const float> features, std::span<float> classScores) const noexcept {
    std::array<std::array<float, widestLayer>, 2> activations;
    for (size_t i = 0; i < layers_.size(); ++i) {
        const Layer& layer = layers_[i];
        const bool last = i + 1 == layers_.size();
        const std::span outputs = last ? classScores : std::span(activations[i % 2]).first(layer.biases.size());
        const float* row = layer.weights.data();
        for (size_t unit = 0; unit < outputs.size(); ++unit, row += features.size()) {
            const float sum = layer.biases[unit] + dot(features, {row, features.size()});
            outputs[unit] = last ? sum : std::max(sum, 0.0F);
        }
        features = outputs;
    }
}

float Network::logOdds(std::span<const float> features) const noexcept {
    std::array<float, 2> scores{};
    score(features, scores);
    return scores[1] - scores[0];
}

void softmax(std::span<float> scores) noexcept {
    const float highest = *std::max_element(scores.begin(), scores.end());
    float sum = 0;
    for (float& score : scores) sum += score = std::exp(score - highest);
    for (float& score : scores) score /= sum;
}

}  // namespace cantoscope
