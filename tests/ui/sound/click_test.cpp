#include <gtest/gtest.h>

#include "support/voices.h"
#include "ui/sound/loudspeaker.h"
#include "ui/state/sound/cue.h"

namespace cantoscope::ui {
namespace {

/// Its beat is shorter than the longest delay.
std::vector<TimedSound> fastCountIn() {
    return soundsOf(std::vector{Cue::click(0.3, true), Cue::click(0.7), Cue::click(1.1), Cue::click(1.5)});
}

std::optional<Seconds> delayHeardIn(const std::vector<float>& samples) {
    std::vector<int16_t> whole;
    whole.reserve(samples.size());
    for (const float sample : samples) whole.push_back(static_cast<int16_t>(std::lround(32767 * sample)));
    TakeAudio audio;
    audio.append(whole);
    return delayOfClicks(audio, fastCountIn());
}

TEST(Clicks, GiveTheDelayToTwoMillisecondsInANoisyRingingRoom) {
    uint32_t seed = 0;
    for (const Seconds delay : {0.0, 0.0337, 0.18, 0.45, 0.59}) {
        const Loudspeaker speaker{.delay = delay, .level = -45, .ring = 0.8, .noise = -45, .seed = ++seed};
        EXPECT_NEAR(delayHeardIn(speaker.play(fastCountIn(), 2.2)).value_or(-1), delay, 0.002);
    }
}

TEST(Clicks, AreFoundUnderAHummingSinger) {
    auto heard = Loudspeaker{.level = -40}.play(fastCountIn(), 2.2);
    const SungNote hum{.pitch = 220, .length = 2.2, .tract = tractFor(Vowel::U)};
    Loudspeaker::mix(heard, sing({&hum, 1}, analysisRate).samples, 0, 1);
    EXPECT_NEAR(delayHeardIn(heard).value_or(-1), 0.12, 0.002);
}

TEST(Clicks, AreNotFoundInSilenceNoiseOrClapsOnTheBeat) {
    EXPECT_FALSE(delayHeardIn(std::vector<float>(3 * analysisRate)));
    auto heard = Loudspeaker{.noise = -50}.play({}, 2.2);
    EXPECT_FALSE(delayHeardIn(heard));
    for (const TimedSound& click : fastCountIn()) {
        const Loudspeaker clap{.noise = -20, .seed = static_cast<uint32_t>(10 * click.start)};
        Loudspeaker::mix(heard, clap.play({}, 0.015), click.start + 0.1, 1);
    }
    EXPECT_FALSE(delayHeardIn(heard));
}

TEST(Clicks, HaveNoPitch) {
    const auto heard = Loudspeaker{.level = -20, .ring = 0.8}.play(fastCountIn(), 2.2);
    for (const Pass pass : {Pass::Live, Pass::Refined}) {
        const std::vector<Frame> frames = analyzeSamples(heard, analysisRate, {}, pass).frames;
        EXPECT_EQ(std::count_if(frames.begin(), frames.end(), [](const Frame& frame) { return frame.voiced(); }), 0);
    }
}

}  // namespace
}  // namespace cantoscope::ui
