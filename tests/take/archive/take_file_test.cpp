#include "support/loose_chunks.h"
#include "take/archive/limits.h"
#include "take/archive/takes.h"

namespace cantoscope::archive {
namespace {

std::string randomText(Random& random) {
    constexpr std::string_view pieces[] = {"a", "Я", "第", "🎵", "\"", "\\", "\n", "=", {"\0", 1}, "\x1B", "ن"};
    std::string text;
    for (size_t left = random.below(12); left > 0; --left) text += pieces[random.below(std::size(pieces))];
    return text;
}

/// Stretches of silence, noise, full-scale alternation and clicks, with readings that mean nothing.
TakeDocument randomTake(Random& random, size_t samples) {
    TakeDocument take{{.title = randomText(random), .student = randomText(random), .recordedAt = random.seed()}};
    take.details.accompanied = random.chance(0.5);
    take.details.sampleRate = 8000 + static_cast<int>(random.below(184'001));
    take.details.samples = samples;
    while (take.sound.size() < samples) {
        const size_t kind = random.below(4);
        const float gain = random.logUniform(1e-4F, 2);
        for (size_t i = random.below(900); i > 0; --i) {
            const float choices[] = {0, gain * random.normal(), i % 2 == 0 ? 1.0F : -1.0F, i % 300 == 0 ? -1.0F : 0};
            take.sound.push_back(toSixteenBits(choices[kind]));
        }
    }
    take.sound.resize(samples);
    const Seconds duration = take.details.duration();
    take.details.comments = {{"1", duration / 3, duration, randomText(random), randomText(random), 7}};
    take.analysis = Analysis{duration, take.details.accompanied};
    for (size_t i = 0; frameTime(i + 1) < duration; ++i) {
        take.analysis->frames.push_back(
            {random.logUniform(55, 1600), 0, random.uniform(), random.uniform(-120, 0), random.uniform(-120, 0),
             random.chance(0.5) ? random.uniform(-1, 1) : notJudged, random.uniform(3, 9), random.uniform(0, 300),
             random.chance(0.5), static_cast<Vowel>(random.below(6)), static_cast<InputProblem>(random.below(6))});
        take.analysis->epochs.push_back(
            {frameTime(i) + random.uniform() / 100, random.normal(), random.uniform(0, 900)});
    }
    return take;
}

Bytes withDetails(std::string_view json, Kind kind = Kind::File) {
    return sealed({{"TAKE", {json.begin(), json.end()}}}, kind);
}

TEST(TakeFile, KeepsASungTakeExactlyInUnderTheSizeOfItsSamples) {
    const Bytes bytes = encoded(sungTake(), Kind::File);
    const TakeDocument back = decoded(bytes);
    ASSERT_EQ(sungTake().analysis->notes.size(), 2);
    ASSERT_TRUE(sungTake().analysis->notes[1].vibrato);
    EXPECT_EQ(back.details, sungTake().details);
    EXPECT_EQ(back.sound, sungTake().sound);
    EXPECT_EQ(numbersIn(*back.analysis), numbersIn(*sungTake().analysis));
    EXPECT_LT(bytes.size(), 0.7 * 2 * back.sound.size());
}

TEST(TakeFile, KeepsRandomTakesExactly) {
    Random random(1);
    std::vector<size_t> lengths{1, 2, 255, 256, 257, 131'072, 131'073};
    while (lengths.size() < 30) lengths.push_back(1 + random.below(20'000));
    for (const size_t samples : lengths) {
        const TakeDocument take = randomTake(random, samples);
        const TakeDocument back = decoded(encoded(take, Kind::File));
        EXPECT_EQ(back.details, take.details) << samples;
        EXPECT_EQ(back.sound, take.sound) << samples;
        EXPECT_EQ(numbersIn(*back.analysis), numbersIn(*take.analysis)) << samples;
    }
}

TEST(TakeFile, KeepsAnAnalysisOfManyChunks) {
    Analysis analysis{.duration = 700, .frames = std::vector<Frame>(70'000)};
    for (size_t i = 0; i < analysis.frames.size(); ++i) analysis.frames[i].f0 = 100 + static_cast<float>(i) / 100;
    Analysis back;
    ASSERT_EQ(decodeAnalysis(encodeAnalysis(analysis), back), Fault::None);
    EXPECT_EQ(numbersIn(back), numbersIn(analysis));
}

TEST(TakeFile, LeavesOutTheAnalysisOfAnotherSound) {
    TakeDocument take = sungTake();
    take.analysis->frames.resize(100);
    EXPECT_FALSE(decoded(encoded(take, Kind::File)).analysis);
}

TEST(TakeFile, SkipsWhatItDoesNotKnowAndMay) {
    auto chunks = looseChunks(encoded(sungTake(), Kind::File));
    const std::string field = R"("mood":[1,{}],)";
    chunks[0].payload.insert(chunks[0].payload.begin() + 1, field.begin(), field.end());
    putSized(chunks[2].payload, bytesOf("newColumn"));
    putSized(chunks[2].payload, Bytes{99, 1, 2});
    chunks.push_back({"rows", {3, 'n', 'e', 'w', 1}});
    chunks.insert(chunks.begin(), {"xtra", {1, 2, 3}});
    const TakeDocument back = decoded(sealed(chunks, Kind::File));
    EXPECT_EQ(back.details, sungTake().details);
    EXPECT_EQ(numbersIn(*back.analysis), numbersIn(*sungTake().analysis));
}

TEST(TakeFile, AsksForAnUpdateRatherThanMisread) {
    const auto chunks = looseChunks(encoded(sungTake(), Kind::File));
    EXPECT_EQ(faultOf(sealed(chunks, Kind::File, containerVersion + 1)), Fault::Newer);
    auto newSound = chunks;
    newSound.back().tag = "PCM2";
    EXPECT_EQ(faultOf(sealed(newSound, Kind::File)), Fault::Newer);
    auto newCoding = chunks;
    putSized(newCoding[2].payload, bytesOf("f0"));
    putSized(newCoding[2].payload, Bytes{99});
    EXPECT_EQ(faultOf(sealed(newCoding, Kind::File)), Fault::Newer);
    EXPECT_TRUE(describe(Fault::Newer, "file").reason.ends_with("update the app"));
}

TEST(TakeFile, RefusesWhatIsBeyondItsLimitsFromTheClaimAlone) {
    EXPECT_EQ(faultOf(withDetails(R"({"sampleRate":8000,"samples":90000000})")), Fault::TooLongForFile);
    EXPECT_EQ(faultOf(withDetails(R"({"sampleRate":192000,"samples":1e30})")), Fault::TooLongForFile);
    EXPECT_EQ(faultOf(withDetails(R"({"sampleRate":48000,"samples":6e7})", Kind::Link)), Fault::TooLongForLink);
    EXPECT_EQ(faultOf(withDetails(R"({"sampleRate":1,"samples":1})")), Fault::Damaged);

    ContainerWriter bomb(Kind::File);
    Bytes claim;
    putVarint(claim, uint64_t{1} << 40);
    putBytes(claim, bytesOf("anything"));
    bomb.add("TAKE", claim);
    EXPECT_EQ(faultOf(bomb.whole()), Fault::TooLargeUnpacked);

    auto chunks = looseChunks(encoded(sungTake(), Kind::File));
    chunks.insert(chunks.begin() + 2, LooseChunk(chunks[2]));
    EXPECT_EQ(faultOf(sealed(chunks, Kind::File)), Fault::TooLargeUnpacked);
}

TEST(TakeFile, WritesNothingThatItWouldRefuse) {
    TakeDocument take = sungTake();
    take.details.comments.assign(100, {.text = std::string(mostCommentBytes, 'a')});
    EXPECT_EQ(encodeTake(take, Kind::File).failure().reason, describe(Fault::TooMuchText, "file").reason);
    take = sungTake();
    take.sound.pop_back();
    EXPECT_FALSE(encodeTake(take, Kind::File));
}

}  // namespace
}  // namespace cantoscope::archive
