#include "learn/cross_validation.h"

#include <gtest/gtest.h>

#include <set>

#include "learn/confusion_matrix.h"

namespace cantoscope {
namespace {

Dataset thirtyInSixGroups() {
    Dataset examples;
    for (int i = 0; i < 30; ++i) examples.push_back({{}, i < 10 ? 0 : 1, 7 * (i % 6)});
    return examples;
}

TEST(CrossValidation, TestsEachExampleOnceAndSpreadsTheClasses) {
    const Dataset examples = thirtyInSixGroups();
    std::multiset<size_t> tested;
    for (const Fold& fold : foldsByExample(examples, 10)) {
        tested.insert(fold.testing.begin(), fold.testing.end());
        EXPECT_EQ(std::count_if(fold.testing.begin(), fold.testing.end(), [](size_t i) { return i < 10; }), 1);
        EXPECT_EQ(fold.training.size(), 27);
        for (const size_t i : fold.testing) EXPECT_EQ(std::count(fold.training.begin(), fold.training.end(), i), 0);
    }
    for (size_t i = 0; i < examples.size(); ++i) EXPECT_EQ(tested.count(i), 1);
}

TEST(CrossValidation, KeepsGroupsWhole) {
    const Dataset examples = thirtyInSixGroups();
    EXPECT_EQ(foldsByGroup(examples, 10).size(), 6);
    ASSERT_EQ(foldsByGroup(examples, 4).size(), 4);
    for (const Fold& fold : foldsByGroup(examples, 4)) {
        for (const Example& tested : subset(examples, fold.testing)) {
            for (const size_t i : fold.training) EXPECT_NE(examples[i].group, tested.group);
        }
    }
    EXPECT_TRUE(foldsByGroup(Dataset(5), 10).empty());
    EXPECT_TRUE(foldsByExample({}, 10).empty());
}

TEST(ConfusionMatrix, GivesThePapersMeasures) {
    ConfusionMatrix matrix(3);
    EXPECT_EQ(matrix.meanFMeasure(), 0);
    for (const size_t answer : {0, 0, 0, 1, 2, 2}) matrix.add(0, answer);
    for (const size_t answer : {1, 1}) matrix.add(1, answer);
    matrix += matrix;
    EXPECT_EQ(matrix.total(), 16);
    EXPECT_DOUBLE_EQ(matrix.accuracy(), 5.0 / 8);
    EXPECT_DOUBLE_EQ(matrix.recall(0), 0.5);
    EXPECT_DOUBLE_EQ(matrix.precision(1), 2.0 / 3);
    EXPECT_DOUBLE_EQ(matrix.fMeasure(1), 0.8);
    EXPECT_DOUBLE_EQ(matrix.meanRecall(), 0.75);
}

}  // namespace
}  // namespace cantoscope
