#include "practice/progress/trends.h"

#include <gtest/gtest.h>

#include <random>

namespace cantoscope::practice {
namespace {

TEST(ProgressTrends, AWeekRunsFromMondayAndWeighsTakesByTheirNotes) {
    constexpr int monday = 20458;  // 5 January 2026
    const Digest first{.range = PitchSpan{50, 60}, .targetError = {10, 3}, .vibratoRate = {6, 2}};
    const Digest second{.range = PitchSpan{55, 65}, .targetError = {30, 1}};
    const std::vector<DatedDigest> takes{
        {monday - 1, &second}, {monday, &first}, {monday + 6, &second}, {monday + 14, &first}};
    const Trends trends = trendsOf(takes, weekOfDay(monday), weekOfDay(monday) + 2);
    EXPECT_EQ(mondayOfWeek(trends.firstWeek), monday);
    EXPECT_EQ(trends.rangeSize[0], 15);
    EXPECT_EQ(trends.targetError[0], 15);
    EXPECT_FALSE(isJudged(trends.vibratoRate[0])) << "two notes are too few";
    EXPECT_FALSE(isJudged(trends.rangeSize[1]));
    EXPECT_EQ(trends.rangeSize[2], 10);
}

TEST(ProgressTrends, AChangeNeedsWeeksSizeAndConsistency) {
    using Verdict = Change::Verdict;
    EXPECT_EQ(changeOf({notJudged}, 3).verdict, Verdict::NoData);
    EXPECT_EQ(changeOf({30, 20, notJudged, 10}, 3).verdict, Verdict::TooFewWeeks);
    EXPECT_EQ(changeOf({20, 19.5, 19, 18.5}, 3).verdict, Verdict::Unclear);
    EXPECT_EQ(changeOf({30, 10, 28, 12}, 3).verdict, Verdict::Unclear);
    EXPECT_EQ(changeOf({10, 15, 20, 25}, 3).verdict, Verdict::Rose);
    const Change change = changeOf({30, 25, notJudged, 15, 10}, 3);
    EXPECT_EQ(change.verdict, Verdict::Fell);
    EXPECT_NEAR(change.from, 30, 0.01);
    EXPECT_NEAR(change.to, 10, 0.01);
}

TEST(ProgressTrends, ScatterAloneIsCalledAChangeOnceInAHundred) {
    std::mt19937 random(1);
    std::normal_distribution<float> cents(20, 5);
    int claims = 0;
    for (int singer = 0; singer < 2000; ++singer) {
        Weekly weeks(8);
        for (float& week : weeks) week = cents(random);
        claims += changeOf(weeks, 3).clear() ? 1 : 0;
    }
    EXPECT_NEAR(claims, 20, 12);
}

}  // namespace
}  // namespace cantoscope::practice
