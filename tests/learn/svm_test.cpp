#include "learn/svm.h"

#include <gtest/gtest.h>

#include "dsp/random.h"

namespace cantoscope {
namespace {

/// Label 1 inside a circle, which no straight boundary can separate.
Dataset circleExamples(uint32_t seed) {
    Random random(seed);
    Dataset examples;
    while (examples.size() < 300) {
        const float x = random.uniform(-1, 1);
        const float y = random.uniform(-1, 1);
        const float radius = std::hypot(x, y);
        if (std::abs(radius - 0.6F) > 0.12F) examples.push_back({{x, 100 * y}, radius < 0.6F ? 1 : 0});
    }
    return examples;
}

TEST(Svm, LearnsACurvedBoundaryAndSurvivesItsFile) {
    ModelFile file{"circle", {}};
    Svm::train(circleExamples(1), {10, 8}).save(file);
    const auto svm = Svm::load(*parseModelFile(formatModelFile(file)), 2);
    ASSERT_TRUE(svm);
    for (const Example& example : circleExamples(2)) EXPECT_EQ(svm->distance(example.features) > 0, example.label == 1);
    EXPECT_GT(svm->distance(std::vector{0.0F, 0.0F}), svm->distance(std::vector{0.5F, 0.0F}));
    EXPECT_FALSE(Svm::load(file, 3));
}

TEST(ModelFile, NamesWhatIsWrong) {
    const auto reason = [](std::string_view json) { return parseModelFile(json).failure().reason; };
    EXPECT_EQ(reason("[]"), "not a Cantoscope model");
    EXPECT_NE(reason(R"({"format": "cantoscope-model", "ver)").find("cut off"), std::string::npos);
    EXPECT_NE(reason(R"({"format": "cantoscope-model", "version": 2})").find("update the app"), std::string::npos);
    EXPECT_NE(
        reason(R"({"format": "cantoscope-model", "version": 1, "kind": "k", "arrays": {"a": [1e40]}})").find("damaged"),
        std::string::npos);
}

}  // namespace
}  // namespace cantoscope
