#include "voice/timbre/voice_profile.h"

#include <gtest/gtest.h>

#include "support/scratch.h"
#include "support/voices.h"

namespace cantoscope {
namespace {

struct ProfileSinger {
    GlottalSource source;
    float scale;
};
constexpr ProfileSinger darkSinger{headSource, 0.95F};
constexpr ProfileSinger brightSinger{chestSource, 1.25F};

std::vector<float> singForProfile(const ProfileSinger& singer, Hertz pitch, Seconds noteLength = 0.6) {
    std::vector<SungNote> notes;
    notes.reserve(vowelCount);
    for (int i = 0; i < vowelCount; ++i) {
        notes.push_back({pitch * (1 + 0.06F * i), noteLength, singer.source, tractFor(Vowel(i), singer.scale)});
    }
    return sing(notes, analysisRate, static_cast<uint32_t>(pitch)).samples;
}

Result<VoiceProfile> profileOf(const std::vector<float>& samples) {
    return VoiceProfile::fromTake(samples, analyzeSamples(samples, analysisRate).frames);
}

/// As the first release wrote it. Users keep these for ever.
constexpr std::string_view storedProfile =
    R"({"format": "cantoscope-model", "version": 1, "kind": "voice-profile", "arrays": {
"sketches": [2.52,57,
8.89,-5.42,-3.56,-5.45,0.71,1.02,-1.64,-1.49,0.8,0.42,-0.81,-0.79,-0.78,-0.67,-0.76,-1.28,-2.62,-1.85,-0.77,-2.25,
-1,0.1,0.82,-0.57,0.8,-0.6,0.35,0.94,-0.18,0.98,-0.99,0.14],
"version": [1]
}})";

TEST(VoiceProfile, KnowsEnrolledSingersOnOtherNotesAndNoStranger) {
    const std::vector profiles{*profileOf(singForProfile(darkSinger, 220)),
                               *profileOf(singForProfile(brightSinger, 220))};
    const VoiceProfile dark = *profileOf(singForProfile(darkSinger, 228));
    EXPECT_EQ(identifySinger(dark, profiles), 0);
    EXPECT_EQ(identifySinger(*profileOf(singForProfile(brightSinger, 212)), profiles), 1);
    EXPECT_EQ(identifySinger(dark, std::span(profiles).first(1)), 0);
    EXPECT_EQ(identifySinger(dark, std::span(profiles).last(1)), std::nullopt);
    EXPECT_EQ(identifySinger(dark, {}), std::nullopt);
    EXPECT_EQ(identifySinger(dark, std::vector{profiles[0], profiles[0]}), std::nullopt);
}

TEST(VoiceProfile, IgnoresLevelAndPolarityAndSurvivesText) {
    std::vector<float> samples = singForProfile(brightSinger, 220);
    const Result<VoiceProfile> stored = VoiceProfile::fromText(profileOf(samples)->toText());
    ASSERT_TRUE(stored);
    for (float& sample : samples) sample *= -0.05F;
    EXPECT_NEAR(voiceDistance(*profileOf(samples), *stored), voiceDistance(*stored, *stored), 0.05);
}

TEST(VoiceProfile, RefusesTooLittleSinging) {
    for (const auto& samples : {singForProfile(darkSinger, 220, 0.2), std::vector<float>(3 * analysisRate)}) {
        const Result<VoiceProfile> profile = profileOf(samples);
        ASSERT_FALSE(profile);
        EXPECT_TRUE(mentions(profile.failure().reason, "too little singing"));
    }
}

TEST(VoiceProfile, StaysSmallAndKeepsANewTakeAfterAnHour) {
    const std::vector<float> note = sing(std::vector<SungNote>{{220, 1}}, analysisRate).samples;
    const std::vector<Frame> hour(3600 * framesPerSecond, {.f0 = 220, .steady = true});
    size_t reads = 0;
    const auto read = [&](int64_t first, std::span<float> out) {
        ++reads;
        readerOf(note)(2000 + std::abs(first) % 15000, out);
    };
    VoiceProfile profile = *VoiceProfile::fromTake(read, hour);
    EXPECT_LE(reads, 2400);
    EXPECT_NEAR(profile.singing(), 3600, 1);

    const VoiceProfile other = *profileOf(singForProfile(darkSinger, 330));
    EXPECT_EQ(identifySinger(other, {&profile, 1}), std::nullopt);
    profile.add(other);
    EXPECT_EQ(identifySinger(other, {&profile, 1}), 0);
    EXPECT_NEAR(profile.singing(), 3600 + other.singing(), 1);
    EXPECT_LT(profile.toText().size(), 30000);
}

TEST(VoiceProfile, AStoredProfileStillMatchesItsSound) {
    const Result<VoiceProfile> stored = VoiceProfile::fromText(storedProfile);
    ASSERT_TRUE(stored);
    const VoiceProfile sung = *profileOf(sing(std::vector<SungNote>{{220, 2.6}}, analysisRate).samples);
    EXPECT_LT(voiceDistance(sung, *stored), 0.3) << sung.toText().substr(0, 400);
}

TEST(VoiceProfile, UnclearDelaysAreNoLikeness) {
    std::string text(storedProfile);
    const size_t delays = text.find("-1,0.1,");
    text.replace(delays, text.find(']', delays) - delays, "0,0,0,0,0,0,0,0,0,0,0,0");
    const VoiceProfile unclear = *VoiceProfile::fromText(text);
    const VoiceProfile clear = *VoiceProfile::fromText(storedProfile);
    EXPECT_NEAR(voiceDistance(unclear, unclear), voiceDistance(unclear, clear), 0.05);
    EXPECT_GT(voiceDistance(unclear, unclear), voiceDistance(clear, clear) + 1.5);
}

TEST(VoiceProfile, SaysWhyTextIsNotAProfile) {
    const auto reasonWith = [](std::string_view from, std::string_view to) {
        std::string text(storedProfile);
        return VoiceProfile::fromText(text.replace(text.find(from), from.size(), to)).failure().reason;
    };
    EXPECT_TRUE(mentions(reasonWith("[1]", "[2]"), "update the app"));
    EXPECT_TRUE(mentions(reasonWith("voice-profile", "vowel"), "not a voice profile"));
    EXPECT_TRUE(mentions(reasonWith("2.52,", ""), "too few"));
    EXPECT_TRUE(mentions(reasonWith("2.52,", "0,"), "out of range"));
    EXPECT_TRUE(mentions(reasonWith("57,", "1e25,"), "out of range"));
    EXPECT_TRUE(mentions(reasonWith("}}", ""), "cut off"));
}

}  // namespace
}  // namespace cantoscope
