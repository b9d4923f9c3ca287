#include <numeric>

#include "dsp/random.h"
#include "dsp/vector_math.h"
#include "learn/network.h"
#include "learn/standardizer.h"

namespace cantoscope {
namespace {

using Layers = std::vector<Network::Layer>;

constexpr size_t networkBatchSize = 128;

void addScaled(float* target, std::span<const float> source, float gain) noexcept {
    for (size_t i = 0; i < source.size(); ++i) target[i] += gain * source[i];
}

Layers zeroLayers(const std::vector<size_t>& widths) {
    Layers layers;
    for (size_t i = 1; i < widths.size(); ++i) {
        layers.push_back({std::vector<float>(widths[i - 1] * widths[i]), std::vector<float>(widths[i])});
    }
    return layers;
}

class NetworkTrainer {
public:
    NetworkTrainer(const std::vector<size_t>& widths, Random& random)
        : layers_(zeroLayers(widths)), gradients_(layers_), means_(layers_), squares_(layers_) {
        for (const size_t width : widths) activations_.emplace_back(width);
        errors_ = activations_;
        for (size_t i = 0; i + 1 < layers_.size(); ++i) {
            for (float& weight : layers_[i].weights) weight = random.normal() * std::sqrt(2.0F / widths[i]);
        }
    }

    std::vector<float>& input() { return activations_[0]; }
    const Layers& layers() const { return layers_; }

    /// Adds the gradient for `input()` to the batch's.
    void learn(int label, float weight) {
        for (size_t i = 0; i < layers_.size(); ++i) {
            for (size_t unit = 0; unit < activations_[i + 1].size(); ++unit) {
                const float sum = layers_[i].biases[unit] + dot(activations_[i], layers_[i].row(unit));
                activations_[i + 1][unit] = i + 1 == layers_.size() ? sum : std::max(sum, 0.0F);
            }
        }
        errors_.back() = activations_.back();
        softmax(errors_.back());
        errors_.back()[label] -= 1;
        for (float& error : errors_.back()) error *= weight;

        for (size_t i = layers_.size(); i-- > 0;) {
            std::fill(errors_[i].begin(), errors_[i].end(), 0.0F);
            for (size_t unit = 0; unit < errors_[i + 1].size(); ++unit) {
                const float error = errors_[i + 1][unit];
                if (std::abs(error) < 1e-12F || (i + 1 < layers_.size() && activations_[i + 1][unit] == 0)) continue;
                gradients_[i].biases[unit] += error;
                addScaled(&gradients_[i].weights[unit * activations_[i].size()], activations_[i], error);
                if (i > 0) addScaled(errors_[i].data(), layers_[i].row(unit), error);
            }
        }
    }

    void step(float rate, float weightDecay) {
        ++steps_;
        const auto unbiasedRate =
            static_cast<float>(rate * std::sqrt(1 - std::pow(0.999, steps_)) / (1 - std::pow(0.9, steps_)));
        for (size_t i = 0; i < layers_.size(); ++i) {
            for (const auto part : {&Network::Layer::weights, &Network::Layer::biases}) {
                const float decay = part == &Network::Layer::weights ? weightDecay : 0;
                for (size_t k = 0; k < (layers_[i].*part).size(); ++k) {
                    float& value = (layers_[i].*part)[k];
                    float& mean = (means_[i].*part)[k];
                    float& square = (squares_[i].*part)[k];
                    // The offset keeps a dead unit's numbers from sinking to slow subnormal ones.
                    const float gradient = std::exchange((gradients_[i].*part)[k], 0.0F) + decay * value + 1e-12F;
                    mean += 0.1F * (gradient - mean);
                    square += 0.001F * (gradient * gradient + 1e-20F - square);
                    value -= unbiasedRate * mean / (std::sqrt(square) + 1e-8F);
                }
            }
        }
    }

private:
    Layers layers_;
    Layers gradients_;
    Layers means_;
    Layers squares_;
    std::vector<std::vector<float>> activations_;
    std::vector<std::vector<float>> errors_;
    int steps_ = 0;
};

}  // namespace

Network Network::train(const Dataset& examples, size_t classes, const NetworkSettings& settings) {
    const Standardizer scale(examples);
    std::vector<size_t> widths{scale.means.size()};
    widths.insert(widths.end(), settings.hidden.begin(), settings.hidden.end());
    widths.push_back(classes);
    double meanWeight = 0;
    for (const Example& example : examples) meanWeight += example.weight / static_cast<double>(examples.size());

    Random random(settings.seed);
    NetworkTrainer trainer(widths, random);
    std::vector<size_t> order(examples.size());
    std::iota(order.begin(), order.end(), 0);
    size_t seen = 0;
    for (int epoch = 0; epoch < settings.epochs; ++epoch) {
        random.shuffle(order);
        for (const size_t index : order) {
            scale.apply(examples[index].features, trainer.input());
            if (settings.featureNoise > 0) {
                for (float& value : trainer.input()) value += settings.featureNoise * random.uniform(-1.732F, 1.732F);
            }
            trainer.learn(examples[index].label, examples[index].weight / meanWeight / networkBatchSize);
            if (++seen % networkBatchSize != 0) continue;
            const float remaining = 1 - static_cast<float>(seen) / settings.epochs / examples.size();
            trainer.step(settings.learningRate * remaining, settings.weightDecay);
        }
    }

    Network network;
    network.layers_ = trainer.layers();
    Layer& first = network.layers_[0];
    for (size_t unit = 0; unit < first.biases.size(); ++unit) {
        scale.absorb(std::span(first.weights).subspan(unit * widths[0], widths[0]), first.biases[unit]);
    }
    return network;
}

}  // namespace cantoscope
