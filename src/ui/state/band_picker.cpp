#include "ui/state/band_picker.h"

#include "ui/state/notation.h"

namespace cantoscope::ui {

std::optional<Range<Hertz>> BandPicker::hertz() const {
    if (!band_) return std::nullopt;
    return Range<Hertz>{notation::hertzOf(band_->low), notation::hertzOf(band_->high)};
}

void BandPicker::open(NoteRange inView) {
    constexpr Semitones reach = 3;
    const Hertz pitch = session_.shownPitch();
    const bool onHarmonic = pitch > 0 && inView.contains(notation::noteOf(2 * pitch));
    const Semitones middle = std::round(onHarmonic ? notation::noteOf(2 * pitch) : inView.middle());
    set(middle - reach, middle + reach);
}

void BandPicker::set(Semitones edge, Semitones otherEdge) {
    const Semitones low = std::clamp(std::min(edge, otherEdge), shownNotes.low, shownNotes.high - 1);
    band_ = NoteRange{low, std::clamp(std::max(edge, otherEdge), low + 1, shownNotes.high)};
}

void BandPicker::isolate() {
    if (band_) session_.isolate(hertz());
    close();
}

bool BandPicker::on(const event::Key& key) {
    if (!band_) return false;
    if (key.key == "ArrowUp" || key.key == "ArrowDown") {
        const Semitones step = key.key == "ArrowUp" ? 0.5F : -0.5F;
        const NoteRange moved{band_->low + (key.shift ? -step : step), band_->high + step};
        if (moved.size() >= 1) set(moved.low, moved.high);
    } else if (key.key == "Enter") {
        isolate();
    } else if (key.key == "Escape") {
        close();
    } else {
        return false;
    }
    return true;
}

}  // namespace cantoscope::ui
