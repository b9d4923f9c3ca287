#include "ui/spectrogram/column_ring.h"

#include <utility>

namespace cantoscope::ui {

void ColumnRing::clear() { slots_.assign(slotCount, {}); }

void ColumnRing::setWindow(WindowLength window) {
    if (window == analyzer_.window()) return;
    analyzer_ = ColumnAnalyzer(window);
    for (Slot& slot : slots_) slot.exact = false;
}

std::vector<bool> ColumnRing::takeChanges() { return std::exchange(changed_, std::vector<bool>(slotCount)); }

void ColumnRing::changeStep(int64_t step, int64_t first, int64_t last) {
    // The old level's columns stand in until the new ones are computed, so that zooming does not flicker.
    std::vector<Slot> slots(slotCount);
    std::vector<Column> pixels(slotCount);
    for (int64_t column = first; column <= last; ++column) {
        const int64_t old = column * step / step_;
        const Slot& source = slots_[old % slotCount];
        if (source.column != old) continue;
        slots[column % slotCount] = {column, source.exact && old * step_ == column * step};
        pixels[column % slotCount] = pixels_[old % slotCount];
    }
    step_ = step;
    slots_ = std::move(slots);
    pixels_ = std::move(pixels);
    changed_.assign(slotCount, true);
}

bool ColumnRing::update(const Take& take, TimeRange time, bool growing, int budget) {
    // The live plot moves by about a pixel a frame, so finer columns would not be seen.
    int64_t step = growing && time.size() >= 4 ? hopSamples : hopSamples / 4;
    while (time.size() * analysisRate / static_cast<double>(step) > slotCount - 4) step *= 2;
    const auto columnAt = [&](Seconds at) { return static_cast<int64_t>(at * analysisRate) / step; };
    const int64_t first = columnAt(time.low);
    const int64_t last = columnAt(time.high) + 1;
    if (step != step_) changeStep(step, first, last);

    const int64_t analysed = static_cast<int64_t>(take.analysis.frames.size()) * hopSamples;
    const int64_t ready = growing ? std::min(take.audio.size() - analyzer_.reach(), analysed) : take.audio.size();
    bool waiting = false;
    for (int64_t column = last; column >= first; --column) {
        const size_t index = column % slotCount;
        Slot& slot = slots_[index];
        if (slot.column != column) {
            slot = {column, false};
            pixels_[index].fill(0);
            changed_[index] = true;
        }
        if (slot.exact || column * step >= ready) continue;
        waiting = budget-- <= 0;
        if (waiting) continue;
        analyzer_.analyze(take, column * step, pixels_[index]);
        slot.exact = true;
        changed_[index] = true;
    }
    return waiting;
}

}  // namespace cantoscope::ui
