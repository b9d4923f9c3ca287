// The notes on the plot: a bar at each one's mean pitch, its name and cents, and a bracket over its vibrato.
#include "ui/state/note_readings.h"
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

constexpr float noteTagHeight = 18;

/// None when they would be too crowded to tell apart.
std::span<const Note> notesToDraw(const Scene& scene, const PlotScale& scale) {
    const auto notes = notesIn(scene.session.notes(), scale.time);
    return static_cast<float>(notes.size()) > scale.rect.width / 5 ? notes.first(0) : notes;
}

Rect barOf(const Note& note, const PlotScale& scale) {
    const float left = std::max(scale.xOf(note.start), scale.rect.x - 8);
    const float right = std::min(scale.xOf(note.end), scale.rect.right() + 8);
    const float reach = std::clamp(0.5F * scale.pixelsPerNote(notation::noteOf(note.pitch)), 6.0F, 10.0F);
    return {left + 0.5F, scale.yOf(notation::noteOf(note.pitch)) - reach, std::max(right - left - 1, 1.0F), 2 * reach};
}

/// How far the contour of a note reaches to either side of its bar's middle.
float clearanceOf(const Note& note, const PlotScale& scale) {
    const float swing =
        note.vibrato ? note.vibrato->extent / 100 * scale.pixelsPerNote(notation::noteOf(note.pitch)) + 4 : 0;
    return std::max(barOf(note, scale).height / 2, swing) + 3;
}

void drawVibratoMark(Painter& paint, const Note& note, const Vibrato& vibrato, const PlotScale& scale) {
    const float left = std::max(scale.xOf(vibrato.start), scale.rect.x);
    const float right = std::min(scale.xOf(vibrato.end), scale.rect.right());
    if (right - left < 4) return;
    const float y = scale.yOf(notation::noteOf(note.pitch)) - clearanceOf(note, scale) - 5;
    Rect mark{left, y - 1, right - left, 2};
    for (const float x : {left, right - 2}) paint.fill({x, y - 1, 2, 6}, theme::vibrato, 1);
    paint.fill(mark, theme::vibrato, 1);
    for (const std::string& words : {"vibrato " + decimalText(vibrato.rate, 1) + " Hz", std::string("vibrato")}) {
        const float width = paint.textWidth(words, Font::Caption) + 10;
        if (width > mark.width + 8) continue;
        const Rect tag{mark.centre().x - width / 2, y - noteTagHeight - 2, width, noteTagHeight};
        paint.fill(tag, theme::tag(), 5);
        return paint.text(tag, words, Font::Caption, theme::vibrato, Align::Centre);
    }
}

/// Under the note, in its middle, and inside the plot.
Rect tagOf(const Note& note, const PlotScale& scale, float width) {
    const Rect bar = barOf(note, scale);
    return {std::max(scale.rect.x, std::min(bar.centre().x - width / 2, scale.rect.right() - width)),
            bar.centre().y + clearanceOf(note, scale), width, noteTagHeight};
}

}  // namespace

void drawNoteBars(Scene& scene, const PlotScale& scale) {
    for (const Note& note : notesToDraw(scene, scale)) {
        const Rect bar = barOf(note, scale);
        scene.paint.fill(bar, faded(theme::well, 0.55F), 4);
        scene.paint.outline(bar, faded(theme::text, 0.5F), 4);
    }
}

void drawNoteLabels(Scene& scene, const PlotScale& scale) {
    Painter& paint = scene.paint;
    const Session& session = scene.session;
    const Note* current = noteAt(session.notes(), session.position());
    const std::string whole = current != nullptr ? wholeNoteText(*current, !session.timbreUnreliable()) : "no note";
    scene.widgets.describe({scale.rect.x, scale.rect.y, 1, 1}, Role::Status, "Note at the cursor", whole);
    // While the cursor runs, a long tag that jumps from note to note would hide the others.
    const bool spelledOut =
        current != nullptr && session.activity() == Activity::Idle && !notesIn({current, 1}, scale.time).empty();
    const std::string mean = "mean " + whole;
    const Rect wholeTag = spelledOut ? tagOf(*current, scale, paint.textWidth(mean, Font::CaptionBold) + 14) : Rect{};

    for (const Note& note : notesToDraw(scene, scale)) {
        if (note.vibrato) drawVibratoMark(paint, note, *note.vibrato, scale);
        const NearestNote nearest = notation::nearest(note.pitch);
        const std::string name = notation::nameOf(nearest.midi);
        for (const std::string& words : {name + " " + signedText(nearest.cents), name}) {
            const Rect tag = tagOf(note, scale, paint.textWidth(words, Font::Caption) + 6);
            if (tag.width > barOf(note, scale).width + 2 || tag.overlaps(wholeTag)) continue;
            paint.fill(tag, theme::tag(), 5);
            paint.text(tag, words, Font::Caption, theme::text, Align::Centre);
            break;
        }
    }
    if (!spelledOut) return;
    paint.fill(wholeTag, theme::raised, 5);
    paint.text(wholeTag, mean, Font::CaptionBold, theme::accent, Align::Centre);
}

}  // namespace cantoscope::ui
