// The start of a long take, while the rest of it is being analysed.
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawArrivingPlot(Scene& scene, Rect rect, const Take& take) {
    Painter& paint = scene.paint;
    Rect axis = rect.cutLeft(noteAxisWidth(paint, rect.width));
    const Rect ruler = rect.cutBottom(22);
    const Frames frames = take.analysis.frames;
    const Semitones low = sungRange(frames, arrivingTime).value_or(NoteRange{48, 48}).low - 6;
    const PlotScale scale{rect, arrivingTime, {std::max(low, shownNotes.low), std::min(low + 42, shownNotes.high)}};
    scene.widgets.describe(rect, Role::Image, "Spectrogram of the start of the take", "");
    // A stored analysis comes after all of the sound.
    Decibels top = frames.empty() ? -20 : -48;
    for (const Frame& frame : framesFrom(frames, 0, frameAt(arrivingTime.high))) top = std::max(top, frame.level);
    const Range<Decibels> levels{top - scene.settings.chosen().spectrogramDepth(), top};
    scene.spectrogram = SpectrogramPicture{rect, scale.time, scale.notes, levels};
    drawNoteAxis(paint, axis.cutTop(rect.height), scale, 0);
    drawTimeRuler(paint, ruler, scale);
    paint.pushClip(rect);
    drawNoteGrid(paint, scale);
    drawContour(paint, scale, frames, false);
    paint.popClip();
}

}  // namespace cantoscope::ui
