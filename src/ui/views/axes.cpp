// The note grid, the keyboard beside it and the time ruler.
#include "ui/state/wording.h"
#include "ui/views/views.h"
#include "voice/pitch/note_name.h"

namespace cantoscope::ui {
namespace {

bool isBlackKey(int midi) { return (0b010101001010 >> (midi % 12) & 1) != 0; }

/// As many notes as there is room to name: all, the white keys, C E G, or C alone.
bool isNamedNote(int midi, float pixelsPerNote) {
    if (pixelsPerNote >= 26) return true;
    if (pixelsPerNote >= 12.5F) return !isBlackKey(midi);
    return midi % 12 == 0 || (pixelsPerNote >= 5 && (midi % 12 == 4 || midi % 12 == 7));
}

Rect rowOfNote(const PlotScale& scale, int midi, Rect across) {
    return {across.x, scale.yOf(static_cast<float>(midi) + 0.5F), across.width, scale.pixelsPerNote()};
}

Range<int> notesInView(const PlotScale& scale) {
    return {static_cast<int>(scale.notes.low), static_cast<int>(scale.notes.high) + 1};
}

}  // namespace

void drawNoteGrid(Painter& paint, const PlotScale& scale) {
    const auto [low, high] = notesInView(scale);
    for (int midi = low; midi <= high; ++midi) {
        const bool named = isNamedNote(midi, scale.pixelsPerNote());
        if (!named && scale.pixelsPerNote() < 9) continue;
        const float opacity = midi % 12 == 0 ? 0.2F : (isBlackKey(midi) ? 0.03F : 0.075F);
        paint.fill(rowOfNote(scale, midi, scale.rect).centred(scale.rect.width, 1), faded(theme::text, opacity));
    }
}

void drawNoteAxis(Painter& paint, Rect rect, const PlotScale& scale, Hertz sung) {
    const int sungNote = sung > 0 ? nearestNote(sung).midi : -100;
    const float rowHeight = scale.pixelsPerNote();
    paint.pushClip(rect);
    const Rect keys = rect.cutRight(rect.width > 50 ? 18 : 10, 5);
    paint.fill(keys, faded(theme::text, 0.62F));
    const auto [low, high] = notesInView(scale);
    for (int midi = low; midi <= high; ++midi) {
        Rect key = rowOfNote(scale, midi, keys);
        // White keys meet behind a black one, or directly below C and F.
        if (isBlackKey(midi)) paint.fill(key.centred(key.width, 1), theme::panel);
        if (midi % 12 == 0 || midi % 12 == 5) paint.fill({key.x, key.bottom(), key.width, 1}, theme::panel);
        if (isBlackKey(midi)) paint.fill(key.cutLeft(0.62F * key.width), theme::background);
        if (midi == sungNote) paint.fill(rowOfNote(scale, midi, keys), theme::accent);

        const Rect label = rowOfNote(scale, midi, rect).centred(rect.width, 12);
        const bool crowded = static_cast<float>(std::abs(midi - sungNote)) * rowHeight < 12.5F;
        if (label.y < rect.y || label.bottom() > rect.bottom()) continue;
        if (midi == sungNote) {
            paint.text(label, noteName(midi), Font::CaptionBold, theme::accent, Align::Right);
        } else if (!crowded && isNamedNote(midi, rowHeight)) {
            const bool octave = midi % 12 == 0;
            paint.text(label, noteName(midi), octave ? Font::CaptionBold : Font::Caption,
                       octave ? theme::text : theme::quietText, Align::Right);
        }
    }
    paint.popClip();
}

void drawTimeRuler(Painter& paint, Rect rect, const PlotScale& scale) {
    Seconds step = 3600;
    for (const Seconds finer : {1800.0, 600.0, 300.0, 120.0, 60.0, 30.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1}) {
        if (finer >= 60 * scale.secondsPerPixel()) step = finer;
    }
    for (auto tick = static_cast<int>(std::ceil(scale.time.low / step)); tick * step <= scale.time.high; ++tick) {
        const float x = scale.xOf(tick * step);
        paint.fill({x, rect.y, 1, 8}, theme::faintText);
        const std::string label = clockText(tick * step, step < 1 ? 1 : 0);
        const Rect place{x + 5, rect.y, paint.textWidth(label, Font::Caption), rect.height};
        if (place.right() < rect.right()) paint.text(place, label, Font::Caption, theme::quietText);
    }
}

}  // namespace cantoscope::ui
