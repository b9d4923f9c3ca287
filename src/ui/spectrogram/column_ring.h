// The visible part of a take's spectrogram, computed on demand. Its cost and size do not depend on the take's length.
#pragma once

#include "ui/spectrogram/column_analyzer.h"
#include "ui/spectrogram/picture.h"

namespace cantoscope::ui {

/// Column n is centred on sample n * step and lives in slot n % slotCount, so scrolling computes only what is new.
class ColumnRing {
public:
    static constexpr int slotCount = 2048;

    /// Forgets everything, for another take.
    void clear();
    /// The columns so far stand in until they are computed anew.
    void setWindow(WindowLength window);
    /// Computes up to `budget` of the columns that `time` needs; true if more are waiting.
    /// While a take is `growing`, a column waits for all of its audio.
    bool update(const Take& take, TimeRange time, bool growing, int budget);

    /// Samples from one column to the next.
    int64_t step() const { return step_; }
    std::span<const Column> slots() const { return pixels_; }
    /// Marks the slots that have changed since the last call.
    std::vector<bool> takeChanges();

private:
    struct Slot {
        int64_t column = -1;
        /// False for a blank, or a stand-in from another zoom level.
        bool exact = false;
    };

    void changeStep(int64_t step, int64_t first, int64_t last);

    ColumnAnalyzer analyzer_;
    int64_t step_ = 1;
    std::vector<Slot> slots_ = std::vector<Slot>(slotCount);
    std::vector<Column> pixels_ = std::vector<Column>(slotCount);
    std::vector<bool> changed_ = std::vector<bool>(slotCount, true);
};

}  // namespace cantoscope::ui
