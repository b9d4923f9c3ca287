#include <gtest/gtest.h>

#include "ui/spectrogram/column_ring.h"
#include "ui/state/viewport.h"
#include "ui/takes.h"

namespace cantoscope::ui {

TEST(Spectrogram, HarmonicsAreThinAndAtTheirTrueLevelFromBassToSoprano) {
    ColumnAnalyzer analyzer;
    for (const Hertz pitch : {55.0F, 82.4F, 220.0F, 1047.0F}) {
        Column column;
        analyzer.analyze(harmonicTake(pitch, 0.5), analysisRate / 4, column);
        const auto levelAt = [&](Semitones note) {
            return silenceLevel *
                   (1 - static_cast<float>(column[static_cast<size_t>(shownNotes.fractionOf(note) * spectrogramRows)]) /
                            255);
        };
        for (const float harmonic : {1.0F, 2.0F, 3.0F}) {
            const Semitones note = toSemitones(harmonic * pitch);
            EXPECT_NEAR(levelAt(note), -20, 2) << pitch;
            EXPECT_LT(std::max(levelAt(note - 0.5F), levelAt(note + 0.5F)), -40) << pitch;
        }
    }
}

TEST(Spectrogram, KeepsToItsBudgetAndScrollingComputesOnlyWhatIsNew) {
    const Take take = harmonicTake(440, 1);
    ColumnRing ring;
    EXPECT_TRUE(ring.update(take, {0, 0.5}, false, 150));
    EXPECT_FALSE(ring.update(take, {0, 0.5}, false, 150));
    ring.takeChanges();
    EXPECT_FALSE(ring.update(take, {0.1, 0.6}, false, 41));
    const std::vector<bool> changed = ring.takeChanges();
    EXPECT_EQ(std::count(changed.begin(), changed.end(), true), analysisRate / 10 / ring.step());
}

TEST(Spectrogram, ZoomingKeepsThePictureAndANewTakeClearsIt) {
    const Take take = harmonicTake(440, 0.3);
    ColumnRing ring;
    ring.update(take, {0, 8}, false, 100);
    ring.update(take, {0, 1}, false, 0);
    EXPECT_NE(ring.slots()[41], Column{});
    ring.clear();
    ring.update({}, {0, 1}, false, 0);
    EXPECT_EQ(ring.slots()[41], Column{});
}

}  // namespace cantoscope::ui
