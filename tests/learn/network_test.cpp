#include "learn/network.h"

#include <gtest/gtest.h>

#include "dsp/random.h"

namespace cantoscope {
namespace {

/// Opposite quadrants share a class, and the features are far from zero and on unlike scales.
Dataset quadrants(size_t count, uint32_t seed) {
    Random random(seed);
    Dataset examples;
    while (examples.size() < count) {
        const float x = random.uniform(-1, 1);
        const float y = random.uniform(-1, 1);
        examples.push_back({{500 + 100 * x, y / 100}, x * y > 0 ? 1 : 0});
    }
    return examples;
}

int countRight(const Network& network, const Dataset& examples) {
    int right = 0;
    for (const Example& example : examples) right += (network.logOdds(example.features) > 0) == (example.label == 1);
    return right;
}

TEST(Network, LearnsWhatNoLineSeparates) {
    const Dataset examples = quadrants(4000, 1);
    const Network network = Network::train(examples, 2, {.hidden = {16}, .epochs = 20, .learningRate = 0.03F});
    EXPECT_GT(countRight(network, quadrants(1000, 2)), 950);
    EXPECT_LT(countRight(Network::train(examples, 2, {}), quadrants(1000, 2)), 700);
}

TEST(Network, GivesTheOddsOfWeightedExamples) {
    Dataset examples;
    for (int i = 0; i < 2000; ++i) examples.push_back({{1}, i % 2, 0, i % 2 == 1 ? 3.0F : 1.0F});
    const Network network = Network::train(examples, 2, {.epochs = 30, .learningRate = 0.02F});
    EXPECT_NEAR(network.logOdds(examples[0].features), std::log(3), 0.05);
}

TEST(Network, SurvivesItsFileAndRefusesAnotherShape) {
    const Dataset examples = quadrants(500, 1);
    const Network network = Network::train(examples, 2, {.hidden = {8, 4}, .learningRate = 0.03F});
    ModelFile file{"test", {}};
    network.save(file);
    const auto loaded = Network::load(*parseModelFile(formatModelFile(file)), 2, 2);
    ASSERT_TRUE(loaded);
    EXPECT_NEAR(loaded->logOdds(examples[0].features), network.logOdds(examples[0].features), 1e-3);
    EXPECT_FALSE(Network::load(file, 3, 2));
    EXPECT_FALSE(Network::load(file, 2, 5));
}

}  // namespace
}  // namespace cantoscope
