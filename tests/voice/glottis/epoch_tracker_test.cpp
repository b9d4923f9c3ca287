#include "voice/glottis/epoch_tracker.h"

#include <gtest/gtest.h>

#include "support/allocations.h"
#include "voice/glottis/zff_epochs.h"
#include "voice/synth/singer.h"

namespace cantoscope {
namespace {

constexpr Hertz loopPitch = 200;

/// A tenth of a second of a held note that repeats without a seam.
std::vector<float> loopOfNote() {
    const SungNote note{.pitch = loopPitch, .length = 0.3};
    const std::vector<float> samples = sing({&note, 1}, analysisRate).samples;
    return {samples.begin() + analysisRate / 10, samples.begin() + analysisRate / 5};
}

/// Feeds the tracker as the live analysis does, with the pitch that `pitchAt` gives for each frame.
template <typename PitchAt>
std::vector<Epoch> trackLoop(int64_t frames, const PitchAt& pitchAt) {
    const std::vector<float> loop = loopOfNote();
    SampleHistory audio(3000);
    EpochTracker tracker;
    std::vector<Epoch> epochs;
    epochs.reserve(4 * frames);
    const auto keep = [&](std::span<const Epoch> found) { epochs.insert(epochs.end(), found.begin(), found.end()); };
    const size_t allocations = allocationCount();
    for (int64_t frame = 0; frame < frames; ++frame) {
        while (audio.end() < frame * hopSamples + 840) {
            audio.append(std::span(loop).subspan(audio.end() % loop.size(), hopSamples / 2));
        }
        keep(tracker.next(audio, frame * hopSamples, {.f0 = pitchAt(frame)}));
    }
    keep(tracker.finish());
    EXPECT_EQ(allocationCount(), allocations);
    return epochs;
}

/// The last cycles of an hour against the same cycles of the loop near its start.
void expectNoDriftInAnHour(const std::vector<Epoch>& epochs) {
    ASSERT_NEAR(static_cast<double>(epochs.size()), 3600 * loopPitch, 3);
    const auto cyclesApart = static_cast<size_t>(3598 * loopPitch);
    for (size_t early = 200; early < 220; ++early) {
        EXPECT_NEAR(epochs[early + cyclesApart].time - epochs[early].time, 3598, 1e-6);
        EXPECT_NEAR(epochs[early + cyclesApart].strength / epochs[early].strength, 1, 1e-3);
        EXPECT_NEAR(epochs[early + cyclesApart].f0, loopPitch, 0.5);
    }
}

TEST(EpochTracker, BridgesAndExtendsWhatThePitchTrackerHeard) {
    const auto epochs = trackLoop(80, [](int64_t frame) { return frame >= 6 && frame % 30 < 10 ? loopPitch : 0; });
    ASSERT_FALSE(epochs.empty());
    EXPECT_LT(epochs.front().time, 0.015);
    EXPECT_GT(epochs.back().time, 0.785);
    for (size_t i = 2; i < epochs.size(); ++i) EXPECT_NEAR(epochs[i].time - epochs[i - 1].time, 1 / loopPitch, 1e-4);
}

TEST(EpochTracker, MarksNothingUntilThereIsAPitch) {
    EXPECT_TRUE(trackLoop(50, [](int64_t) { return 0.0F; }).empty());
}

TEST(EpochTracker, IsAsExactAfterAnHourSlow) {
    expectNoDriftInAnHour(trackLoop(int64_t{3600} * framesPerSecond, [](int64_t) { return loopPitch; }));
}

TEST(ZffEpochs, AreAsExactAfterAnHourWithAnOffsetSlow) {
    const std::vector<float> loop = loopOfNote();
    std::vector<float> hour(size_t{3600} * analysisRate);
    for (size_t n = 0; n < hour.size(); ++n) hour[n] = loop[n % loop.size()] + 0.05F;
    const std::vector<Frame> frames(size_t{3600} * framesPerSecond, {.f0 = loopPitch});
    expectNoDriftInAnHour(findZffEpochs(hour, frames, ZffMethod::Classic));
    expectNoDriftInAnHour(findZffEpochs(hour, frames, ZffMethod::Modified));
}

TEST(ZeroFrequencyFilter, CrossesAtTheTroughsOfASineWithItsAmplitude) {
    for (const ZffDesign design : {ZffDesign{2, 2, 1}, ZffDesign{3, 5, 1.3F}}) {
        for (const float period : {8.3F, 50.0F, 215.5F}) {
            ZeroFrequencyFilter filter(design, 500);
            const auto reach = static_cast<double>(filter.reach(period));
            std::vector<float> sound(500 + 2 * filter.reach(period));
            for (size_t n = 0; n < sound.size(); ++n) {
                sound[n] =
                    static_cast<float>(0.2 - 0.3 * std::cos(2 * pi * (static_cast<double>(n) - reach - 3.2) / period));
            }
            const auto crossings = filter.crossings(sound, period, 1);
            ASSERT_GE(crossings.size(), 3U);
            for (size_t i = 0; i < crossings.size(); ++i) {
                EXPECT_NEAR(crossings[i].position, 3.2 + static_cast<double>(i) * period, 0.05);
                EXPECT_NEAR(crossings[i].strength, 0.3, 0.03);
            }
        }
    }
}

}  // namespace
}  // namespace cantoscope
