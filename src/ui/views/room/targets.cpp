// The notes to be sung, and the teacher's line over them.
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

void drawGlideTarget(Painter& paint, const TargetPlaces& places, const practice::TargetNote& note, Colour colour) {
    // On a linear axis it is a curve.
    std::array<Point, 13> points;
    for (size_t i = 0; i < points.size(); ++i) {
        const Seconds time = note.start + note.length() * static_cast<double>(i) / (points.size() - 1);
        points[i] = {places.xOf(time), places.yOf(note.pitchAt(time))};
    }
    const float thickness = std::min(places.thicknessAt(note.pitch), 20.0F);
    paint.line(points, faded(theme::well, 0.6F), thickness);
    paint.line(points, faded(colour, 0.35F), thickness);
    paint.line(points, colour, 1);
}

void drawHeldTarget(Painter& paint, const TargetPlaces& places, const practice::TargetNote& note, Colour colour,
                    bool current) {
    const float thickness = places.thicknessAt(note.pitch);
    const float left = std::max(places.xOf(note.start), places.scale.rect.x - 8);
    const float right = std::min(places.xOf(note.end), places.scale.rect.right() + 8);
    const Rect bar{left + 1, places.yOf(note.pitch) - thickness / 2, std::max(right - left - 2, 1.0F), thickness};
    paint.fill(bar, faded(theme::well, 0.7F), 5);
    paint.fill(bar, faded(colour, current ? 0.38F : 0.2F), 5);
    paint.fill(bar.centred(bar.width, 1), faded(colour, 0.45F));
    paint.outline(bar, colour, 5);
}

void drawTeachersLine(Painter& paint, const TargetPlaces& places) {
    const practice::Contour& contour = places.room.targets().contour;
    const auto indexAt = [&](Seconds time) {
        const double index = (time - places.room.offset()) / contour.step;
        return static_cast<size_t>(std::clamp(index, 0.0, static_cast<double>(contour.pitches.size())));
    };
    const size_t stride = 1 + static_cast<size_t>(places.scale.secondsPerPixel() / contour.step);
    const size_t first = indexAt(places.scale.time.low);
    const size_t end = indexAt(places.scale.time.high + 2 * contour.step);
    std::vector<Point> run;
    const auto flush = [&] {
        if (run.size() > 1) paint.line(run, theme::otherTake, 1.6F);
        run.clear();
    };
    for (size_t i = first - first % stride; i < end; i += stride) {
        if (contour.pitches[i] == 0) {
            flush();
        } else {
            run.push_back({places.xOf(static_cast<double>(i) * contour.step), places.yOf(contour.pitches[i])});
        }
    }
    flush();
}

}  // namespace

Range<size_t> TargetPlaces::inView() const {
    const auto& notes = room.targets().notes;
    const TimeRange time{scale.time.low - room.offset(), scale.time.high - room.offset()};
    const auto first =
        std::partition_point(notes.begin(), notes.end(), [&](const auto& note) { return note.end < time.low; });
    const auto end = std::partition_point(first, notes.end(), [&](const auto& note) { return note.start < time.high; });
    return {static_cast<size_t>(first - notes.begin()), static_cast<size_t>(end - notes.begin())};
}

void drawTargets(Scene& scene, const PlotScale& scale) {
    const Room& room = scene.room;
    if (!room.active()) return;
    const TargetPlaces places{room, scale};
    const Seconds now = scene.session.position() - room.offset();
    const Range<size_t> shown = places.inView();
    for (size_t i = shown.low; i < shown.high; ++i) {
        const practice::TargetNote& note = room.targets().notes[i];
        const bool current = !room.previewing() && now >= note.start && now < note.end;
        note.endPitch ? drawGlideTarget(scene.paint, places, note, colourOfTarget(note))
                      : drawHeldTarget(scene.paint, places, note, colourOfTarget(note), current);
    }
    if (!room.targets().contour.pitches.empty()) drawTeachersLine(scene.paint, places);
}

void drawExercisePreview(Scene& scene, const PlotScale& scale) {
    scene.paint.pushClip(scale.rect);
    scene.paint.fill(scale.rect, theme::well);
    drawNoteGrid(scene.paint, scale);
    drawTargets(scene, scale);
    drawTargetLabels(scene, scale);
    scene.paint.popClip();
}

}  // namespace cantoscope::ui
