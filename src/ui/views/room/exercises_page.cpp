// The Exercises page: the singer's range, then the assignments and the built-in exercises, in pages.
#include "ui/views/comparison/comparison_views.h"
#include "ui/views/room/room_parts.h"
#include "ui/views/tools.h"

namespace cantoscope::ui {
namespace {

struct CardGrid {
    static constexpr float gap = 8;

    CardGrid(Rect area, size_t cards)
        : columns(static_cast<size_t>(std::clamp((area.width + gap) / 290, 1.0F, 4.0F))),
          rows(std::min(static_cast<size_t>(std::max((area.height + gap) / (72 + gap), 1.0F)),
                        (cards + columns - 1) / columns)) {}

    size_t size() const { return columns * rows; }
    Rect cell(Rect area, size_t index) const {
        const float width = (area.width + gap) / static_cast<float>(columns);
        const float height = std::min((area.height + gap) / static_cast<float>(rows), 220.0F);
        const size_t row = index / columns;
        return {area.x + width * static_cast<float>(index % columns), area.y + height * static_cast<float>(row),
                width - gap, height - gap};
    }

    size_t columns;
    size_t rows;
};

void drawRangeOfSinger(Scene& scene, Rect rect) {
    const auto range = scene.range.notes();
    const std::string words =
        range ? notation::nameOf(range->low) + " to " + notation::nameOf(range->high) : "not known yet";
    const std::string_view caption = range || rect.width < 420 ? "Your range" : "Your range sets the keys";
    const float wordsWidth =
        std::max(scene.paint.textWidth(words, Font::Label), scene.paint.textWidth(caption, Font::Caption)) + 2;
    Rect text = rect.cutLeft(wordsWidth, rect.width < 300 ? 6 : 16).centred(wordsWidth, 36);
    scene.widgets.describe(text, Role::Status, "Your range", words);
    scene.paint.text(text.cutTop(16), caption, Font::Caption, theme::quietText);
    scene.paint.text(text, words, Font::Label, theme::text);
    drawTool(scene, rect.cutLeft(rect.width < 132 ? theme::touchTarget : std::min(rect.width, 156.0F)), Tool::Range,
             range ? Look::Raised : Look::Accent);
}

void drawCardPager(Scene& scene, Rect rect, size_t perPage, size_t cards) {
    Room& room = scene.room;
    const size_t first = room.firstCard;
    scene.widgets.button(rect.cutLeft(theme::touchTarget),
                         {"Previous exercises", Icon::Left, Look::Raised, true, first == 0},
                         [&room, first, perPage] { room.firstCard = first - perPage; });
    scene.widgets.button(rect.cutRight(theme::touchTarget),
                         {"More exercises", Icon::Right, Look::Raised, true, first + perPage >= cards},
                         [&room, first, perPage] { room.firstCard = first + perPage; });
    const std::string words = std::to_string(first / perPage + 1) + " of " + std::to_string((cards - 1) / perPage + 1);
    scene.widgets.announce(rect, Role::Status, "Page of exercises", words);
    scene.paint.text(rect, words, Font::Body, theme::quietText, Align::Centre);
}

ExerciseCard cardAt(Scene& scene, const std::vector<AssignmentCard>& assignments, size_t index) {
    Room& room = scene.room;
    if (index < assignments.size()) {
        const AssignmentCard& saved = assignments[index];
        Plan plan = room.prepared({*saved.exercise});
        return {"Assignment " + std::to_string(index + 1) + ": " + plan.title(), std::move(plan), saved.open,
                saved.remove};
    }
    const practice::ExerciseKind kind = practice::catalogue()[index - assignments.size()].kind;
    Plan plan = room.prepared(Plan::builtIn(kind));
    return {plan.title(), std::move(plan), [&room, kind] { room.open(kind); }};
}

}  // namespace

void drawExercisesPage(Scene& scene, Rect rect) {
    constexpr float pagerWidth = 2 * theme::touchTarget + 64;
    const std::vector<AssignmentCard> assignments = assignmentCards(scene);
    const size_t cards = assignments.size() + practice::catalogue().size();
    Rect bar = rect.cutTop(theme::touchTarget, CardGrid::gap);
    Rect pager;
    if (CardGrid(rect, cards).size() < cards) {
        pager = bar.width >= 520 ? bar.cutRight(pagerWidth, 8) : rect.cutBottom(theme::touchTarget, CardGrid::gap);
    }
    const Rect drone = bar.cutRight(bar.width >= 560 ? 210 : theme::touchTarget);
    drawRangeOfSinger(scene, bar);
    drawTool(scene, drone, Tool::Drone);

    const CardGrid grid(rect, cards);
    size_t& first = scene.room.firstCard;
    first = std::min(first, cards - 1) / grid.size() * grid.size();
    for (size_t i = first; i < std::min(cards, first + grid.size()); ++i)
        drawExerciseCard(scene, grid.cell(rect, i - first), cardAt(scene, assignments, i));
    if (pager.width > 0) drawCardPager(scene, pager.centred(pagerWidth, pager.height), grid.size(), cards);
}

}  // namespace cantoscope::ui
