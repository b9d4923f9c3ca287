// The grid of notes or hertz, the keyboard beside it and the time ruler.
#include "ui/state/wording.h"
#include "ui/views/note_names.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

constexpr float axisLabelHeight = 12.5F;

/// As many notes as there is room to name: all, the white keys, C E G, or C alone.
bool isNamedNote(int midi, float pixelsPerNote) {
    const int pitchClass = notation::pitchClassOf(midi);
    if (pixelsPerNote >= 26) return true;
    if (pixelsPerNote >= axisLabelHeight) return !notation::isBlackKey(midi);
    return pitchClass == 0 || (pixelsPerNote >= 5 && (pitchClass == 4 || pitchClass == 7));
}

Range<int> notesInView(const PlotScale& scale) {
    return {static_cast<int>(scale.notes.low), static_cast<int>(scale.notes.high) + 1};
}

struct PitchTick {
    float y;
    /// Empty where there is room only for a line.
    std::string label;
    /// How strongly its line is drawn.
    float opacity;
    bool major;
};

std::vector<PitchTick> noteTicks(const PlotScale& scale) {
    std::vector<PitchTick> ticks;
    const auto [low, high] = notesInView(scale);
    for (int midi = low; midi <= high; ++midi) {
        const auto note = static_cast<Semitones>(midi);
        const bool named = isNamedNote(midi, scale.pixelsPerNote(note));
        if (!named && scale.pixelsPerNote(note) < 9) continue;
        const bool octave = notation::pitchClassOf(midi) == 0;
        const float opacity = octave ? 0.2F : (notation::isBlackKey(midi) ? 0.03F : 0.075F);
        ticks.push_back({scale.yOf(note), named ? notation::nameOf(midi) : "", opacity, octave});
    }
    return ticks;
}

std::vector<PitchTick> hertzTicks(const PlotScale& scale) {
    const Range<Hertz> shown{notation::hertzOf(scale.notes.low), notation::hertzOf(scale.notes.high)};
    int step = 5000;
    for (const int finer : {2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2, 1}) {
        if (static_cast<float>(finer) * scale.rect.height >= 26 * shown.size()) step = finer;
    }
    std::vector<PitchTick> ticks;
    const int first = static_cast<int>(shown.low) / step + 1;
    for (int tick = first; static_cast<Hertz>(tick * step) <= shown.high; ++tick) {
        const bool major = tick % 5 == 0;
        ticks.push_back({scale.yOf(notation::noteOf(static_cast<Hertz>(tick * step))), std::to_string(tick * step),
                         major ? 0.2F : 0.075F, major});
    }
    return ticks;
}

std::vector<PitchTick> pitchTicks(const PlotScale& scale) {
    return pitchAxis == PitchAxis::Linear ? hertzTicks(scale) : noteTicks(scale);
}

float axisKeysWidth(float plotWidth) { return plotWidth < 500 ? 10 : 18; }

void drawAxisKeys(Painter& paint, Rect keys, const PlotScale& scale, std::optional<int> sungNote) {
    paint.fill(keys, theme::whiteKey);
    const Colour seam = faded(theme::blackKey, 0.7F);
    const auto [low, high] = notesInView(scale);
    for (int midi = low; midi <= high; ++midi) {
        const Rect row = scale.rowOf(static_cast<Semitones>(midi), keys);
        const int pitchClass = notation::pitchClassOf(midi);
        // White keys meet behind a black one, or directly below C and F.
        if (pitchClass == 0 || pitchClass == 5) paint.fill({row.x, row.bottom(), row.width, 1}, seam);
        if (notation::isBlackKey(midi)) {
            paint.fill(row.centred(row.width, 1), seam);
            paint.fill(Rect{row}.cutLeft(0.62F * row.width), theme::blackKey);
        }
        if (midi == sungNote) paint.fill(row, theme::accent);
    }
}

}  // namespace

float noteAxisWidth(const Painter& paint, float plotWidth) {
    // The register lane's labels need this much.
    const float least = plotWidth < 500 ? 46 : 58;
    const float hertz = pitchAxis == PitchAxis::Linear ? paint.textWidth("10000", Font::CaptionBold) : 0;
    const float label = std::max(hertz, noteNameWidth(paint, Font::CaptionBold));
    return std::max(least, std::ceil(label) + axisKeysWidth(plotWidth) + 6);
}

void drawNoteGrid(Painter& paint, const PlotScale& scale) {
    for (const PitchTick& tick : pitchTicks(scale))
        paint.fill({scale.rect.x, tick.y - 0.5F, scale.rect.width, 1}, faded(theme::text, tick.opacity));
}

void drawNoteAxis(Painter& paint, Rect rect, const PlotScale& scale, Hertz sung) {
    const auto sungNote = sung > 0 ? std::optional(notation::nearest(sung).midi) : std::nullopt;
    paint.pushClip(rect);
    drawAxisKeys(paint, rect.cutRight(axisKeysWidth(rect.width + scale.rect.width), 5), scale, sungNote);
    // The first label to claim a height keeps it.
    std::vector<float> taken;
    const auto label = [&](float y, const std::string& words, bool bold, Colour colour) {
        const Rect place{rect.x, y - 6, rect.width, 12};
        const auto near = [y](float other) { return std::abs(other - y) < axisLabelHeight - 0.01F; };
        if (words.empty() || place.y < rect.y || place.bottom() > rect.bottom()) return;
        if (std::any_of(taken.begin(), taken.end(), near)) return;
        taken.push_back(y);
        paint.text(place, words, bold ? Font::CaptionBold : Font::Caption, colour, Align::Right);
    };
    if (sungNote) label(scale.yOf(static_cast<Semitones>(*sungNote)), notation::nameOf(*sungNote), true, theme::accent);
    if (pitchAxis == PitchAxis::Linear) label(rect.y + 7, "Hz", false, theme::quietText);
    for (const PitchTick& tick : pitchTicks(scale))
        label(tick.y, tick.label, tick.major, tick.major ? theme::text : theme::quietText);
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
