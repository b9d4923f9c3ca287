#include "voice/analyzer.h"

#include <gtest/gtest.h>

#include "dsp/random.h"
#include "support/allocations.h"
#include "support/voices.h"
#include "take/packet.h"

namespace cantoscope {
namespace {

std::vector<float> twoNotesAndARest(int rate) {
    return sing(
               std::vector<SungNote>{
                   {.pitch = 220, .length = 0.4}, {.pitch = 440, .length = 0.4, .source = headSource}, {.length = 0.1}},
               rate)
        .samples;
}

TEST(Analyzer, ResultsDoNotDependOnBlockSize) {
    const auto samples = twoNotesAndARest(44100);
    const Analysis whole = analyzeSamples(samples, 44100, {}, Pass::Live);

    Random random(7);
    RecordingAnalyzer analyzer(44100, {}, Pass::Live);
    for (std::span rest(samples); !rest.empty();) {
        const size_t count = std::min(rest.size(), random.below(700));
        analyzer.process(rest.first(count));
        rest = rest.subspan(count);
    }
    const Analysis pieces = analyzer.finish();

    ASSERT_EQ(whole.frames.size(), 90);
    ASSERT_EQ(pieces.frames.size(), 90);
    for (size_t i = 0; i < whole.frames.size(); ++i) {
        EXPECT_EQ(whole.frames[i].f0, pieces.frames[i].f0);
        EXPECT_EQ(whole.frames[i].level, pieces.frames[i].level);
    }
    EXPECT_EQ(meanRegister(whole.frames), meanRegister(pieces.frames));
}

TEST(Analyzer, DoesNotAllocateWhileStreaming) {
    const auto samples = twoNotesAndARest(44100);
    for (const AnalyzerOptions& options :
         {AnalyzerOptions{}, {.accompanied = true}, {*RegisterModel::choose(sixFeatureChoice)}}) {
        const size_t atStart = allocationCount();
        Analyzer analyzer(44100, options);
        PacketWriter writer(2);
        const size_t onceSized = allocationCount();
        analyzer.process(samples, writer);
        analyzer.finish(writer);
        EXPECT_EQ(allocationCount(), onceSized);
        EXPECT_GT(onceSized, atStart) << "the counter is not counting";
    }
}

TEST(Analyzer, AnnouncesALeapEarlyAndNothingInAHeldNote) {
    // Accompanied mode doubts a note that does not move.
    for (const auto& [accompanied, extent] : {std::pair{false, 0.0F}, {false, 30.0F}, {true, 30.0F}}) {
        SCOPED_TRACE(testing::Message() << "accompanied " << accompanied << ", vibrato " << extent);
        std::vector<SungNote> note{{.pitch = 220, .length = 0.6, .vibrato = {5.5F, extent}}};
        auto samples = sing(note, analysisRate).samples;
        note[0].pitch = 330;
        const auto next = sing(note, analysisRate).samples;
        samples.resize(analysisRate / 2);
        samples.insert(samples.end(), next.begin() + analysisRate / 5, next.end());
        const Analysis live = analyzeSamples(samples, analysisRate, {.accompanied = accompanied}, Pass::Live);
        const auto frames = framesBetween(live, 0.2, 0.8);
        const auto isNew = [](Hertz pitch) { return pitch > 0 && std::abs(centsBetween(330, pitch)) < 50; };
        const auto announced = std::find_if(frames.begin(), frames.end(), [&](auto& f) { return isNew(f.comingF0); });
        const auto reached = std::find_if(frames.begin(), frames.end(), [&](auto& f) { return isNew(f.f0); });
        EXPECT_LT(announced, reached);
        for (const Frame& frame : framesBetween(live, 0.2, 0.45)) EXPECT_EQ(frame.comingF0, 0);
        for (const Frame& frame : analyzeSamples(samples, analysisRate).frames) EXPECT_EQ(frame.comingF0, 0);
    }
}

TEST(Analyzer, PacketsCarryEverySampleAndFrame) {
    const auto samples = twoNotesAndARest(48000);
    Analyzer analyzer(48000);
    PacketWriter writer(1);
    analyzer.process(samples, writer);
    analyzer.finish(writer);
    Take take;
    ASSERT_TRUE(applyPacket(writer.bytes(), take));
    EXPECT_EQ(take.audio.size(), samples.size() / 2);
    EXPECT_EQ(take.analysis.frames.size(), 90);
    EXPECT_LT(worstPitchError(framesBetween(take.analysis, 0.1, 0.3), 220), 1);

    ASSERT_TRUE(applyPacket(packAnalysis({.duration = 0.02, .frames = {{.f0 = 100}, {}}}), take));
    EXPECT_EQ(take.analysis.frames.size(), 2);
    EXPECT_EQ(take.audio.size(), samples.size() / 2);
    EXPECT_FALSE(applyPacket(writer.bytes().first(writer.bytes().size() - 1), take));
}

TEST(Analyzer, RecoversFromSamplesThatAreNotNumbers) {
    auto samples = twoNotesAndARest(48000);
    samples[2000] = std::numeric_limits<float>::quiet_NaN();
    samples[2100] = std::numeric_limits<float>::infinity();
    EXPECT_LT(worstPitchError(framesBetween(analyzeSamples(samples, 48000), 0.15, 0.3), 220), 1);
}

TEST(Analyzer, TakesAnEmptyRecording) { EXPECT_TRUE(analyzeSamples({}, 48000).frames.empty()); }

}  // namespace
}  // namespace cantoscope
