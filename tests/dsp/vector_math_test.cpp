#include "dsp/vector_math.h"

#include <gtest/gtest.h>

#include <numeric>
#include <utility>

#include "dsp/random.h"

namespace cantoscope {
namespace {

TEST(VectorMath, EveryLengthCountsEveryValue) {
    Random random(5);
    std::vector<float> values;
    EXPECT_EQ(largestMagnitude(values), 0);
    for (int length = 1; length < 40; ++length) {
        values.push_back(random.normal());
        EXPECT_NEAR(total(values), std::accumulate(values.begin(), values.end(), 0.0), 1e-4);
        EXPECT_NEAR(dot(values, values), std::inner_product(values.begin(), values.end(), values.begin(), 0.0), 1e-4);
        for (float& value : values) {
            const float before = std::exchange(value, -9.0F);
            ASSERT_EQ(largestMagnitude(values), 9);
            value = before;
        }
    }
}

TEST(VectorMath, LevelsAreThoseOfTheScalarFunction) {
    std::vector<float> powers{0};
    for (int step = 0; step < 1001; ++step) powers.push_back(std::pow(10.0F, 0.0213F * step - 15));
    std::vector<Decibels> levels(powers.size());
    powersToDecibels(powers, levels);
    for (size_t i = 0; i < powers.size(); ++i) ASSERT_NEAR(levels[i], powerToDecibels(powers[i]), 1e-4) << powers[i];
}

TEST(VectorMath, AFlatSummitCountsOnceAndTheEndsNever) {
    const std::vector<float> values{9, 1, 3, 3, 2, 4, 0, 9};
    std::vector<uint16_t> places(5);
    places.resize(findSummits(values, places));
    EXPECT_EQ(places, (std::vector<uint16_t>{2, 5}));
}

}  // namespace
}  // namespace cantoscope
