// A small feed-forward classifier: rectified hidden layers and one score a class. With none hidden it is linear.
#pragma once

#include <cstdint>
#include <span>

#include "learn/dataset.h"
#include "learn/model_file.h"

namespace cantoscope {

struct NetworkSettings {
    /// The width of each hidden layer.
    std::vector<size_t> hidden;
    int epochs = 10;
    float learningRate = 0.003F;
    /// The L2 penalty on weights, over features scaled to unit variance.
    float weightDecay = 1e-4F;
    /// Noise added to each feature in training, in its standard deviations.
    float featureNoise = 0;
    uint32_t seed = 1;
};

class Network {
public:
    static constexpr size_t widestLayer = 256;

    struct Layer {
        /// A row of inputs for each output.
        std::vector<float> weights;
        std::vector<float> biases;

        size_t inputs() const noexcept { return weights.size() / biases.size(); }
        std::span<const float> row(size_t output) const noexcept { return {&weights[output * inputs()], inputs()}; }
    };

    /// Minimises weighted cross-entropy with Adam. The same examples and settings give the same network.
    static Network train(const Dataset& examples, size_t classes, const NetworkSettings& settings);
    static Result<Network> load(const ModelFile& file, size_t featureCount, size_t classes);
    void save(ModelFile& file) const;

    /// Writes a log-odds for each class. Does not allocate.
    void score(std::span<const float> features, std::span<float> classScores) const noexcept;
    /// For two classes: the log-odds of class 1. Does not allocate.
    float logOdds(std::span<const float> features) const noexcept;

private:
    std::vector<Layer> layers_;
};

/// Turns log-odds into probabilities that sum to 1.
void softmax(std::span<float> scores) noexcept;

}  // namespace cantoscope
