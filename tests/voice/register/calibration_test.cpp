#include "voice/register/calibration.h"

#include <gtest/gtest.h>

#include "cli/files.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

/// A singer whose chest voice is so light that the default takes it for head.
constexpr GlottalSource lightChest{0.75F, 0.67F, 2.2F, -39};
constexpr GlottalSource lighterHead{0.92F, 0.6F, 0.6F, -28};

std::vector<float> heldNotes(const GlottalSource& source,
                             const std::vector<Semitones>& pitches = {57, 59, 60, 62, 64, 65}, uint32_t seed = 1) {
    std::vector<SungNote> notes;
    notes.reserve(pitches.size());
    for (const Semitones midi : pitches)
        notes.push_back({.pitch = toHertz(midi), .length = 0.5, .source = source, .unsteadiness = 5});
    return sing(notes, analysisRate, seed).samples;
}

float registerWith(const RegisterModel& model, const GlottalSource& source) {
    return meanRegister(
        analyzeSung({{.pitch = toHertz(63), .source = source}}, Pass::Live, analysisRate, {model}).frames);
}

std::string refusalOf(const std::vector<float>& chest, const std::vector<float>& head) {
    return calibrateRegister(chest, head).failure().reason;
}

TEST(Calibration, MendsAVoiceThatTheDefaultMisreads) {
    ASSERT_GT(registerWith({}, lightChest), 0);
    const auto result = calibrateRegister(heldNotes(lightChest), heldNotes(lighterHead));
    ASSERT_TRUE(result) << result.failure().reason;
    EXPECT_EQ(result->notes, 12);
    EXPECT_EQ(result->accuracy, 1);
    EXPECT_LT(result->defaultAccuracy, 0.8);
    const RegisterModel tuned = *RegisterModel::choose(result->model);
    EXPECT_LT(registerWith(tuned, lightChest), 0);
    EXPECT_GT(registerWith(tuned, lighterHead), 0);
}

TEST(Calibration, StaysNearTheDefaultWhereThatIsRight) {
    const auto result = calibrateRegister(heldNotes(chestSource, {60, 64}), heldNotes(headSource, {60, 64}));
    ASSERT_TRUE(result) << result.failure().reason;
    EXPECT_NEAR(registerWith(*RegisterModel::choose(result->model), lightChest), registerWith({}, lightChest), 0.2);
}

TEST(Calibration, RefusesTakesThatCannotServeSlow) {
    const auto chest = heldNotes(chestSource);
    EXPECT_TRUE(refusalOf(chest, heldNotes(chestSource, {57, 59, 60, 62, 64, 65}, 2))
                    .starts_with("the two takes cannot be told apart"));
    EXPECT_TRUE(refusalOf(heldNotes(headSource), chest).ends_with("they may be swapped"));
    EXPECT_TRUE(refusalOf(chest, heldNotes(headSource, {74, 76})).starts_with("the two takes share no pitch"));
    EXPECT_TRUE(refusalOf(chest, heldNotes(headSource, {60})).starts_with("the head take has only one held note"));
    EXPECT_TRUE(refusalOf({}, chest).starts_with("the chest take has no held note"));
}

/// Users keep these files, so the features that they weigh must never change their meaning.
TEST(Calibration, AStoredPersonalModelReadsAsItDid) {
    const auto model = RegisterModel::choose(readFile(CANTOSCOPE_FIXTURES "/personal-model-v1.json"));
    ASSERT_TRUE(model);
    EXPECT_NEAR(registerWith(*model, lightChest), 0.3, 0.03);
    EXPECT_NEAR(registerWith(*model, headSource), 0.84, 0.03);
}

}  // namespace
}  // namespace cantoscope
