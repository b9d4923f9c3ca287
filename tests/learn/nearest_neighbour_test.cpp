#include "learn/nearest_neighbour.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "learn/feature_selection.h"

namespace cantoscope {
namespace {

TEST(NearestNeighbour, ComparesAnglesRoundTheCircle) {
    const Dataset examples{{{0.02F}, 0}, {{0.7F}, 1}};
    const std::vector<size_t> chosen{0};
    EXPECT_EQ(NearestNeighbour(examples, {FeatureKind::Angle}).classify(std::vector{0.97F}, chosen), 0);
    EXPECT_EQ(NearestNeighbour(examples, {FeatureKind::Linear}).classify(std::vector{0.97F}, chosen), 1);
}

TEST(NearestNeighbour, ScalesFeaturesAndUsesOnlyTheChosen) {
    const NearestNeighbour classifier({{{0, 0}, 0}, {{1000, 1}, 1}}, std::vector(2, FeatureKind::Linear));
    EXPECT_EQ(classifier.classify(std::vector{400.0F, 0.9F}, std::vector<size_t>{0, 1}), 1);
    EXPECT_EQ(classifier.classify(std::vector{400.0F, 0.9F}, std::vector<size_t>{0}), 0);
}

TEST(FeatureSelection, PrefersWhatHoldsAcrossGroupsToWhatNamesTheGroup) {
    Random random(1);
    Dataset examples;
    for (int i = 0; i < 200; ++i) {
        const int group = i % 10;
        const int label = group % 2;
        examples.push_back({{random.normal(), 1.0F * group, label + 0.3F * random.normal()}, label, group});
    }
    const std::vector kinds(3, FeatureKind::Linear);
    EXPECT_EQ(selectFeatures(examples, kinds, 1), std::vector<size_t>{2});
    EXPECT_EQ(selectFeatures(examples, kinds, 5).size(), 3);
    for (int i = 0; i < 200; ++i) examples[i].group = i;
    EXPECT_EQ(selectFeatures(examples, kinds, 1), std::vector<size_t>{1});
}

}  // namespace
}  // namespace cantoscope
