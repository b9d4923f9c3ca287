// The fixtures stand for what users hold. Never write them again: add one for each new version.
#include <numeric>

#include "support/loose_chunks.h"
#include "support/take_checks.h"
#include "take/archive/takes.h"
#include "voice/timbre/voice_profile.h"

namespace cantoscope::archive {
namespace {

void expectFixtureAnalysis(const Analysis& analysis) {
    EXPECT_EQ(analysis.duration, 1.2);
    ASSERT_EQ(analysis.frames.size(), 120);
    EXPECT_FALSE(analysis.frames[2].voiced());
    EXPECT_EQ(analysis.frames[60].vowel, Vowel::A);
    EXPECT_LT(analysis.frames[60].registerScore, -0.4);
    EXPECT_NEAR(analysis.frames[60].level, -40, 3);
    EXPECT_NEAR(static_cast<double>(analysis.epochs.size()), 235, 15);
    ASSERT_EQ(analysis.notes.size(), 1);
    EXPECT_NEAR(analysis.notes[0].pitch, 220, 1);
    ASSERT_TRUE(analysis.notes[0].vibrato);
    EXPECT_NEAR(analysis.notes[0].vibrato->rate, 6, 0.1);
    EXPECT_NEAR(analysis.notes[0].vibrato->extent, 60, 5);
}

TakeDocument expectFixtureTake(const std::string& name) {
    TakeDocument take = decoded(fixture(name));
    EXPECT_EQ(take.details.title, "Ария 第一 🎵");
    EXPECT_EQ(take.details.student, "نور");
    EXPECT_EQ(take.details.recordedAt, 1'700'000'000'123);
    const std::vector<Comment> comments{{"a", 0.25, std::nullopt, "Åsa", "=Breathe", 1'700'000'001'000},
                                        {"b", 0.5, 1, "", "Ближе,\n\"да\"", 1'700'000'002'000}};
    EXPECT_EQ(take.details.comments, comments);
    expectFixtureAnalysis(take.analysis.value());
    return take;
}

TEST(StoredForms, TakeFileOfVersion1Opens) {
    const TakeDocument take = expectFixtureTake("take-v1.cantoscope");
    EXPECT_EQ(take.details.sampleRate, 16000);
    const auto mix = [](uint32_t hash, int16_t sample) { return hash * 31 + static_cast<uint16_t>(sample); };
    EXPECT_EQ(std::accumulate(take.sound.begin(), take.sound.end(), 0U, mix), 1168702572U);
}

TEST(StoredForms, LinkOfVersion1Opens) {
    const TakeDocument take = expectFixtureTake("link-v1.cantoscope");
    std::vector<float> samples(take.sound.size());
    std::transform(take.sound.begin(), take.sound.end(), samples.begin(), fromSixteenBits);
    EXPECT_NEAR(analyzeSamples(samples, take.details.sampleRate).notes.at(0).pitch, 220, 1);
}

TEST(StoredForms, AnalysisOfVersion1Opens) {
    Analysis analysis;
    ASSERT_EQ(decodeAnalysis(fixture("analysis-v1.bin"), analysis), Fault::None);
    expectFixtureAnalysis(analysis);
    EXPECT_EQ(faultOf(fixture("analysis-v1.bin")), Fault::NotOurs);
}

TEST(StoredForms, VoiceProfileOfVersion1Opens) {
    const auto profile = VoiceProfile::fromText(textOf(fixture("voice-profile-v1.json")));
    ASSERT_TRUE(profile) << profile.failure().reason;
    EXPECT_GE(profile->singing(), VoiceProfile::leastSinging);
}

TEST(StoredForms, SayWhenTheyAreCutAndWhenDamaged) {
    Random random(2);
    for (const char* name : {"take-v1.cantoscope", "link-v1.cantoscope"}) {
        const Bytes whole = fixture(name);
        for (size_t at = 0; at < whole.size(); at += at < 40 ? 1 : 1 + random.below(whole.size() / 30)) {
            EXPECT_EQ(faultOf(ByteSpan(whole).first(at)), Fault::Cut) << name << at;
            Bytes changed = whole;
            changed[at] ^= 1 << random.below(8);
            EXPECT_EQ(faultOf(changed), at < signatureBytes ? Fault::NotOurs : Fault::Damaged) << name << at;
        }
        EXPECT_EQ(faultOf(ByteSpan(whole).first(whole.size() - 1)), Fault::Cut);
    }
    Bytes gapped = fixture("link-v1.cantoscope");
    gapped.erase(gapped.begin() + 1000, gapped.begin() + 1060);
    EXPECT_EQ(faultOf(gapped), Fault::Damaged);
}

TEST(StoredForms, LetNothingUnsoundThroughWhateverIsBehindTheChecksums) {
    Random random(3);
    for (const auto& [name, kind] : {std::pair{"take-v1.cantoscope", Kind::File}, {"link-v1.cantoscope", Kind::Link}}) {
        const auto original = looseChunks(fixture(name));
        int opened = 0;
        constexpr int trials = 100;
        for (int trial = 0; trial < trials; ++trial) {
            auto chunks = original;
            Bytes& payload = chunks[random.below(chunks.size())].payload;
            for (size_t left = 1 + random.below(3); left > 0; --left)
                payload[random.below(payload.size())] = random.seed();
            TakeDocument take;
            if (failed(decodeTake(sealed(chunks, kind), take))) continue;
            ++opened;
            EXPECT_EQ(flawIn(take), "") << name << trial;
        }
        EXPECT_GT(opened, trials / 10);
        EXPECT_LT(opened, trials);
    }
}

}  // namespace
}  // namespace cantoscope::archive
