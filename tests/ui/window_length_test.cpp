// What each length of the spectrogram's window resolves.
#include <gtest/gtest.h>

#include "ui/spectrogram/column_ring.h"
#include "ui/state/plot_scale.h"
#include "ui/takes.h"

namespace cantoscope::ui {
namespace {

/// Half a second of sines, each at -20 dB, and then silence.
Take takeOfSines(std::initializer_list<Hertz> frequencies) {
    std::vector<int16_t> samples(analysisRate);
    for (size_t i = 0; i < samples.size() / 2; ++i) {
        double sum = 0;
        for (const Hertz each : frequencies) sum += std::cos(2 * pi * each * static_cast<double>(i) / analysisRate);
        samples[i] = static_cast<int16_t>(3277 * sum);
    }
    Take take;
    take.audio.append(samples);
    return take;
}

Decibels levelInWindow(WindowLength window, const Take& take, Seconds time, Hertz frequency) {
    Column column;
    ColumnAnalyzer(window).analyze(take, static_cast<int64_t>(time * analysisRate), column);
    const auto row = static_cast<size_t>(shownNotes.fractionOf(toSemitones(frequency)) * spectrogramRows);
    return silenceLevel * (1 - static_cast<float>(column[row]) / 255);
}

}  // namespace

TEST(WindowLengths, EachLongerOnePartsTonesHalfAsFarApart) {
    const auto parts = [](WindowLength window, Hertz apart) {
        const Take take = takeOfSines({400, 400 + apart});
        // Here the two are in phase, and hardest to part.
        const Seconds time = 0.25;
        return levelInWindow(window, take, time, 400 + apart / 2) < levelInWindow(window, take, time, 400) - 10;
    };
    EXPECT_TRUE(parts(WindowLength::Short, 144));
    EXPECT_FALSE(parts(WindowLength::Short, 72));
    EXPECT_TRUE(parts(WindowLength::Medium, 72));
    EXPECT_FALSE(parts(WindowLength::Medium, 36));
    EXPECT_TRUE(parts(WindowLength::Long, 36));
}

TEST(WindowLengths, AShorterOneShowsTheEndOfANoteSoonerAtTheSameLevel) {
    const Take take = takeOfSines({400});
    for (const WindowLength window : {WindowLength::Short, WindowLength::Medium, WindowLength::Long})
        EXPECT_NEAR(levelInWindow(window, take, 0.25, 400), -20, 2);
    EXPECT_LT(levelInWindow(WindowLength::Short, take, 0.515, 400), -100);
    EXPECT_GT(levelInWindow(WindowLength::Medium, take, 0.515, 400), -70);
    EXPECT_LT(levelInWindow(WindowLength::Medium, take, 0.53, 400), -100);
    EXPECT_GT(levelInWindow(WindowLength::Long, take, 0.53, 400), -70);
}

TEST(WindowLengths, AChangeKeepsThePictureUntilItIsComputedAnew) {
    const Take take = harmonicTake(440, 0.2);
    ColumnRing ring;
    ring.update(take, {0, 8}, false, 100);
    const Column before = ring.slots()[10];
    ring.setWindow(WindowLength::Short);
    EXPECT_TRUE(ring.update(take, {0, 8}, false, 0));
    EXPECT_EQ(ring.slots()[10], before);
    EXPECT_FALSE(ring.update(take, {0, 8}, false, 100));
    EXPECT_NE(ring.slots()[10], before);
}

}  // namespace cantoscope::ui
