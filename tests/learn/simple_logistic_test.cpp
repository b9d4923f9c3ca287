#include "learn/simple_logistic.h"

#include <gtest/gtest.h>

#include "dsp/random.h"

namespace cantoscope {
namespace {

/// The true log odds are 2 × feature 0 - 0.01 × (feature 1 - 500) + `bias`. Feature 2 is noise and 3 is constant.
Dataset logisticExamples(size_t count, float bias) {
    Random random(3);
    Dataset examples(count);
    for (size_t i = 0; i < count; ++i) {
        const std::vector<float> x{random.normal(), 500 + 100 * random.normal(), random.normal(), 7};
        const float logOdds = 2 * x[0] - 0.01F * (x[1] - 500) + bias;
        examples[i] = {x, random.chance(1 / (1 + std::exp(-logOdds))) ? 1 : 0, static_cast<int>(i % 7)};
    }
    return examples;
}

TEST(SimpleLogistic, ConvergesOnTheTrueCoefficients) {
    const SimpleLogistic model = boostLogistic(logisticExamples(5000, 1), 100);
    EXPECT_NEAR(model.weights[0], 2, 0.15);
    EXPECT_NEAR(model.weights[1], -0.01, 0.001);
    EXPECT_NEAR(model.weights[2], 0, 0.1);
    EXPECT_EQ(model.weights[3], 0);
    EXPECT_NEAR(model.logOdds(std::vector<float>{0, 500, 0, 7}), 1, 0.15);
}

TEST(SimpleLogistic, TheFirstIterationTakesTheBestFeatureAlone) {
    const SimpleLogistic model = boostLogistic(logisticExamples(500, 0), 1);
    EXPECT_GT(model.weights[0], 0);
    EXPECT_EQ(std::count(model.weights.begin(), model.weights.end(), 0), 3);
}

TEST(SimpleLogistic, RecallsARareClassAsWellAsACommonOne) {
    const Dataset examples = logisticExamples(2000, -4);
    const SimpleLogistic model = trainSimpleLogistic(examples);
    for (const int label : {0, 1}) {
        double count = 0;
        double right = 0;
        for (const Example& example : examples) {
            count += example.label == label;
            right += example.label == label && (model.logOdds(example.features) > 0) == (label == 1);
        }
        EXPECT_GT(right / count, 0.78) << label;
    }
    EXPECT_LT(model.iterations, 100);
}

TEST(SimpleLogistic, StaysFiniteOnSeparableClasses) {
    const SimpleLogistic model = boostLogistic({{{-1}, 0}, {{1}, 1}}, 500);
    EXPECT_TRUE(std::isfinite(model.weights[0]));
    EXPECT_GT(model.logOdds(std::vector<float>{1}), 5);
}

TEST(UpSampling, CopiesTheRareClassInTurn) {
    std::vector<float> values;
    for (const Example& example : upSampled({{{1}, 1}, {{2}, 1}, {{0}, 0}, {{0}, 0}, {{0}, 0}, {{0}, 0}, {{0}, 0}})) {
        if (example.label == 1) values.push_back(example.features[0]);
    }
    EXPECT_EQ(values, (std::vector<float>{1, 2, 1, 2, 1}));
    EXPECT_EQ(upSampled({{{1}, 1}}).size(), 1);
}

}  // namespace
}  // namespace cantoscope
