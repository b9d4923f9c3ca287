// Scores as signs, which tell them apart without their colours.
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {

Colour colourOf(Grade grade) {
    switch (grade) {
        case Grade::Good: return theme::good;
        case Grade::Fair: return theme::accent;
        case Grade::Poor: return theme::warning;
        case Grade::Unsure: break;
    }
    return theme::unsure;
}

void drawGradeSign(Painter& paint, Point centre, Grade grade) {
    const auto at = [centre](float x, float y) { return Point{centre.x + x, centre.y + y}; };
    const auto stroke = [&](std::initializer_list<Point> points) { paint.line(points, colourOf(grade), 1.8F); };
    switch (grade) {
        case Grade::Good: return stroke({at(-4.5F, 0), at(-1.5F, 3.5F), at(4.5F, -4)});
        case Grade::Fair: return stroke({at(-5, 1.5F), at(-2, -1.5F), at(2, 1.5F), at(5, -1.5F)});
        case Grade::Poor: stroke({at(-4, -4), at(4, 4)}); return stroke({at(-4, 4), at(4, -4)});
        case Grade::Unsure: break;
    }
    paint.text({centre.x - 8, centre.y - 8, 16, 16}, "?", Font::CaptionBold, colourOf(grade), Align::Centre);
}

void drawMark(Painter& paint, Rect rect, const practice::Mark& mark, Font font) {
    if (!mark.score) return drawGradeSign(paint, rect.centre(), Grade::Unsure);
    const std::string number = markText(mark);
    rect = rect.centred(gradeSignSize + 4 + paint.textWidth(number, font), rect.height);
    drawGradeSign(paint, rect.cutLeft(gradeSignSize, 3).centre(), gradeOf(mark));
    paint.text(rect, number, font, colourOf(gradeOf(mark)));
}

Colour colourOfTarget(const practice::TargetNote& note) {
    if (note.registerGoal == practice::RegisterGoal::Any) return theme::target;
    return note.registerGoal == practice::RegisterGoal::Chest ? theme::chest : theme::head;
}

}  // namespace cantoscope::ui
