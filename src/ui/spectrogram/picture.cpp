#include "ui/spectrogram/picture.h"

#include "ui/spectrogram/column_ring.h"
#include "ui/state/notation.h"
#include "ui/state/plot_scale.h"
#include "ui/widgets/theme.h"

namespace cantoscope::ui {

std::array<ShaderRange, 7> shaderRangesOf(const SpectrogramPicture& picture, int64_t step) {
    using Ends = Range<float>;
    // Whole turns of the ring are dropped here, in double precision, so that late times stay exact.
    const double turnsPerSecond = analysisRate / static_cast<double>(step * ColumnRing::slotCount);
    const double start = std::fmod(picture.time.low * turnsPerSecond, 1) + 0.5 / ColumnRing::slotCount;
    const double end = start + picture.time.size() * turnsPerSecond;
    const auto rowOf = [](Semitones note) { return shownNotes.fractionOf(toSemitones(notation::hertzOf(note))); };
    const float topRatio = pitchAxis == PitchAxis::Linear ? std::exp2(picture.notes.size() / 12) : 1;
    // Night blue through green to pale gold, or paper through gold and green to slate. Bright red and blue are left
    // to the registers.
    const bool light = theme::isLight();
    return {{{"timeRange", {static_cast<float>(start), static_cast<float>(end)}},
             {"noteRange", {rowOf(picture.notes.low), rowOf(picture.notes.high)}},
             {"linearRange", {1, topRatio}},
             {"levelRange", {1 - picture.levels.low / silenceLevel, 1 - picture.levels.high / silenceLevel}},
             {"lightnessRange", light ? Ends{0.99F, 0.36F} : Ends{0.16F, 0.93F}},
             {"chromaRange", light ? Ends{0.005F, 0.075F} : Ends{0.015F, 0.095F}},
             {"hueRange", light ? Ends{95, 215} : Ends{275, 80}}}};
}

}  // namespace cantoscope::ui
