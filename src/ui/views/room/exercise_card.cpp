// An exercise in the list: its shape, its name and key, and what it is for.
#include "ui/state/wording.h"
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

void drawShapeNote(Painter& paint, const practice::TargetNote& note, Point from, Point to) {
    if (note.vibratoGoal != practice::VibratoGoal::Vibrato || note.endPitch)
        return paint.line({from, to}, colourOfTarget(note), 3.5F);
    std::vector<Point> wave;
    for (int step = 0; step <= static_cast<int>(to.x - from.x); ++step) {
        const auto along = static_cast<float>(step);
        wave.push_back({from.x + along, from.y - 3.5F * std::sin(along / 1.8F)});
    }
    if (wave.size() > 1) paint.line(wave, theme::vibrato, 2);
}

void drawExerciseShape(Painter& paint, Rect rect, const practice::Exercise& exercise) {
    paint.fill(rect, theme::well, 8);
    const practice::NoteRange range = practice::rangeOf(exercise);
    const Semitones reach = std::max(static_cast<float>(range.span()), 10.0F) / 2;
    const Semitones middle = static_cast<float>(range.lowest + range.highest) / 2;
    const Rect inside = rect.inset(rect.width < 120 ? 7 : 18, rect.height < 64 ? 9 : 14);
    // A long one shows how it begins.
    const std::span notes(exercise.notes.data(),
                          std::min(exercise.notes.size(), static_cast<size_t>(inside.width / 3)));
    if (notes.empty()) return;
    const auto at = [&](Seconds time, Semitones pitch) {
        return Point{inside.x + inside.width * static_cast<float>(time / notes.back().end),
                     inside.centre().y - inside.height / 2 * (pitch - middle) / reach};
    };
    for (const practice::TargetNote& note : notes) {
        const Point from = at(note.start, note.pitch);
        Point to = at(note.end, note.pitchAt(note.end));
        if (!note.endPitch) to.x = std::max(to.x - 1.5F, from.x + 1);
        drawShapeNote(paint, note, from, to);
        if (note.vowel == Vowel::None || to.x - from.x < 8) continue;
        paint.text({from.x - 2, from.y - 20, to.x - from.x + 4, 16}, nameOf(note.vowel), Font::Caption,
                   theme::quietText, Align::Centre);
    }
}

std::string aboutAssignment(const Plan& plan) {
    const size_t notes = plan.written.notes.size();
    return "Assignment: " + std::to_string(notes) + (notes == 1 ? " note, " : " notes, ") +
           clockText(std::ceil(plan.written.duration())) + ".";
}

}  // namespace

void drawExerciseCard(Scene& scene, Rect rect, const ExerciseCard& card) {
    Painter& paint = scene.paint;
    const Plan& plan = card.plan;
    const bool busy = !scene.session.canStartTake();
    paint.fill(rect, theme::panel, theme::cardRadius);
    if (!plan.kind) paint.outline(rect, faded(theme::accent, 0.5F), theme::cardRadius);
    const Rect remove = card.remove ? rect.cutRight(theme::touchTarget) : Rect{};
    scene.widgets.button(rect, {.name = card.name, .look = Look::Quiet, .disabled = busy, .label = " "}, card.open);
    if (card.remove) {
        scene.widgets.button(remove.centred(remove.width, theme::touchTarget),
                             {"Remove " + card.name, Icon::Close, Look::Quiet, true}, card.remove);
    }

    const bool tall = rect.height >= 140;
    Rect inside = tall ? rect.inset(12, 12) : rect.inset(9, 9);
    drawExerciseShape(paint, tall ? inside.cutTop(inside.height - 62, 8) : inside.cutLeft(76, 10), plan.written);
    inside = inside.centred(inside.width, 54);
    Rect line = inside.cutTop(20, 2);
    const std::string key = notation::nameOf(plan.key());
    paint.text(line.cutRight(paint.textWidth(key, Font::Label) + 4, 6), key, Font::Label, theme::accent);
    const Colour ink = busy ? theme::disabled : theme::text;
    if (plan.kind) {
        paint.text(line, plan.written.title, Font::Label, ink);
        return scene.widgets.paragraph(inside, std::string(practice::entryOf(*plan.kind).purpose), Font::Caption,
                                       theme::quietText);
    }
    scene.widgets.userText(line, "Title of " + card.name, plan.written.title, Font::Label, ink);
    paint.paragraph(inside, aboutAssignment(plan), Font::Caption, theme::quietText);
}

}  // namespace cantoscope::ui
