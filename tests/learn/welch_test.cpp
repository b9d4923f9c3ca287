#include "learn/welch.h"

#include <gtest/gtest.h>

#include <vector>

namespace cantoscope {
namespace {

WelchResult welchOf(const std::vector<float>& first, const std::vector<float>& second) {
    return welchTest(first, second);
}

TEST(Welch, AgreesWithSciPy) {
    const WelchResult close = welchOf({1, 2, 3, 4}, {1, 3, 5, 9, 2});
    EXPECT_NEAR(close.t, -0.96490128, 1e-6);
    EXPECT_NEAR(close.p, 0.37493494, 1e-6);
    const WelchResult apart = welchOf({20, 21, 22, 23, 21}, {1, 2, 3, 2});
    EXPECT_NEAR(apart.t, 29.700063, 1e-5);
    EXPECT_NEAR(apart.p / 1.3715721e-08, 1, 1e-6);
}

TEST(Welch, FindsNoDifferenceWithoutEvidence) {
    EXPECT_EQ(welchOf({1, 3}, {0, 4}).p, 1);
    EXPECT_EQ(welchOf({1}, {5, 6}).p, 1);
    EXPECT_EQ(welchOf({1, 1}, {1, 1}).p, 1);
}

}  // namespace
}  // namespace cantoscope
