// What a hint or the range test points at on the plot.
#include "ui/state/progress/progress_wording.h"
#include "ui/views/progress/progress_views.h"

namespace cantoscope::ui {
namespace {

/// Beside `at`, on the side of the plot that has more room.
void drawGuidanceTag(Painter& paint, Rect plot, Point at, const std::string& words) {
    const float width = paint.textWidth(words, Font::CaptionBold) + 16;
    const Rect tag{at.x < plot.centre().x ? at.x + 12 : at.x - 12 - width, at.y - 10, width, 20};
    if (tag.y < plot.y || tag.bottom() > plot.bottom()) return;
    paint.fill(tag, theme::accent, 6);
    paint.text(tag, words, Font::CaptionBold, theme::onAccent, Align::Centre);
}

/// The middle of the newest note in view.
std::optional<std::pair<float, Semitones>> newestNoteInView(const Session& session, const PlotScale& scale) {
    const auto notes = session.notes();
    const auto found = std::find_if(notes.rbegin(), notes.rend(), [&scale](const Note& note) {
        return note.end - note.start > 0.3 && scale.time.contains(note.start) &&
               scale.xOf((note.start + note.end) / 2) < scale.rect.right() - 24;
    });
    if (found == notes.rend()) return std::nullopt;
    return std::pair(scale.xOf((found->start + found->end) / 2), notation::noteOf(found->pitch));
}

void drawHintMark(Scene& scene, const PlotScale& scale, Rect area, Hint hint) {
    Painter& paint = scene.paint;
    if (hint == Hint::Register && area.height > scale.rect.height) {
        area.cutTop(scale.rect.height, 6);
        paint.outline(area.inset(1, 1), theme::accent, 6);
    }
    const auto note = newestNoteInView(scene.session, scale);
    if (!note || hint >= Hint::Register) return;
    const auto [x, pitch] = *note;
    // The note itself, or else the first three harmonics above it.
    const Range<int> harmonics = hint == Hint::Pitch ? Range<int>{1, 1} : Range<int>{2, 4};
    for (int harmonic = harmonics.low; harmonic <= harmonics.high; ++harmonic) {
        const Point at{x, scale.yOf(pitch + 12 * std::log2(static_cast<float>(harmonic)))};
        if (!scale.rect.contains(at)) continue;
        paint.arc(at, 7, 0, 2 * static_cast<float>(pi), theme::accent, 2);
        if (harmonic == harmonics.low)
            drawGuidanceTag(paint, scale.rect, at, hint == Hint::Pitch ? "the note" : "overtones");
    }
}

}  // namespace

void drawGuidanceMarks(Scene& scene, const PlotScale& scale, Rect area) {
    if (const auto hint = shownHint(scene)) return drawHintMark(scene, scale, area, *hint);
    const RangeTest& test = scene.range.test;
    const auto held = test.step() == RangeTest::Step::Found ? scene.range.notes() : test.held();
    if (test.step() == RangeTest::Step::Off || !held || scene.room.active()) return;
    const auto mark = [&](int note, const std::string& which, float side) {
        const float y = scale.yOf(static_cast<Semitones>(note));
        if (y < scale.rect.y || y > scale.rect.bottom()) return;
        scene.paint.fill({scale.rect.x, y - 0.5F, scale.rect.width, 1}, theme::accent);
        const float tagY = std::clamp(y + 10 * side, scale.rect.y + 10, scale.rect.bottom() - 10);
        drawGuidanceTag(scene.paint, scale.rect, {scale.rect.x, tagY}, which + notation::nameOf(note));
    };
    mark(held->low, "lowest: ", 1);
    mark(held->high, "highest: ", -1);
    scene.widgets.describe({area.x, area.y, 1, 1}, Role::Status, "Notes held", notesText(held->low, held->high));
}

}  // namespace cantoscope::ui
