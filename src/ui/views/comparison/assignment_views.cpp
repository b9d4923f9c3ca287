// The bar over a teacher's take, and what the practice room offers for an assignment.
#include "ui/views/comparison/comparison_views.h"

namespace cantoscope::ui {
namespace {

using AssignmentUse = void (Assignments::*)(const practice::Exercise&);

/// The exercise is looked up at the press, since it may have gone since the frame.
Widgets::Action withRoomExercise(Scene& scene, AssignmentUse use) {
    return [&scene, use] {
        if (const practice::Exercise* exercise = scene.room.exercise()) (scene.comparison.assignments.*use)(*exercise);
    };
}

Widgets::Action withShownAssignment(Scene& scene, AssignmentUse use) {
    return [&assignments = scene.comparison.assignments, use] {
        if (const practice::Exercise* exercise = assignments.onScreen()) (assignments.*use)(*exercise);
    };
}

void singShownAssignment(Scene& scene) {
    const practice::Exercise* exercise = scene.comparison.assignments.onScreen();
    if (exercise == nullptr) return;
    scene.room.open(*exercise);
    scene.room.start();
}

void drawAssignmentWords(Scene& scene, Rect rect, const practice::Exercise& exercise) {
    rect = rect.centred(rect.width, 40);
    Rect first = rect.cutTop(20);
    const char* caption = "Assignment";
    scene.paint.text(first.cutLeft(scene.paint.textWidth(caption, Font::Label) + 2, 8), caption, Font::Label,
                     theme::accent);
    scene.widgets.userText(first, "Assignment", exercise.title, Font::Label, theme::text);
    const std::string words =
        exercise.instructions.empty() ? "Listen, then sing over the line." : exercise.instructions;
    scene.widgets.userText(rect, "What to do", words, Font::Caption, theme::quietText);
}

}  // namespace

void drawAssignmentBar(Scene& scene, Rect& room) {
    constexpr float finger = theme::touchTarget;
    const practice::Exercise* exercise = scene.comparison.assignments.onScreen();
    if (exercise == nullptr) return;
    const bool stacked = room.width < 480;
    const bool written = !exercise->instructions.empty();
    Rect inside = cutTeachingBar(scene, room, stacked ? 2 * finger : finger);
    Rect buttons = stacked ? inside.cutBottom(finger) : inside.cutRight(written ? 290 : 176, 4);
    drawAssignmentWords(scene, inside.inset(8, 0), *exercise);

    const bool busy = !scene.session.canStartTake();
    if (written) {
        scene.widgets.button(buttons.cutLeft(0.38F * buttons.width, 4), {"Instructions"},
                             withShownAssignment(scene, &Assignments::showInstructions));
    }
    scene.widgets.button(buttons.cutLeft(0.42F * buttons.width, 4),
                         {.name = "Send to a student", .disabled = busy, .label = "Send"},
                         withShownAssignment(scene, &Assignments::send));
    scene.widgets.button(buttons, {"Sing it", Icon::Microphone, Look::Accent, false, busy},
                         [&scene] { singShownAssignment(scene); });
}

void startAssignment(Scene& scene) {
    scene.preferences.page = Page::Sing;
    if (scene.room.previewing()) scene.room.close();
    scene.comparison.maker.start();
}

std::vector<AssignmentCard> assignmentCards(Scene& scene) {
    AssignmentList& list = scene.comparison.assignments.list;
    std::vector<AssignmentCard> cards;
    for (const AssignmentList::Entry& entry : list.entries()) {
        const auto open = [&scene, &list, key = entry.key] {
            if (const practice::Exercise* exercise = list.find(key)) scene.room.open(*exercise);
        };
        cards.push_back(
            {&entry.stored.exercise, open, [&scene, key = entry.key] { scene.comparison.assignments.remove(key); }});
    }
    return cards;
}

std::vector<Sheet::Offer> assignmentOffers(Scene& scene) {
    const Assignments& assignments = scene.comparison.assignments;
    const practice::Exercise* exercise = scene.room.exercise();
    std::vector<Sheet::Offer> offers;
    if (exercise == nullptr || scene.room.plan().kind) return offers;
    if (!exercise->instructions.empty())
        offers.push_back({{"Instructions"}, withRoomExercise(scene, &Assignments::showInstructions)});
    if (!assignments.hasModel(*exercise)) return offers;
    const bool busy = !scene.session.canStartTake();
    if (scene.room.previewing() || scene.room.attempt() == nullptr) {
        offers.push_back({{.name = "Hear the teacher", .disabled = busy, .checked = assignments.hearingModel()},
                          withRoomExercise(scene, &Assignments::toggleHearing)});
    } else if (!scene.comparison.overlay.shown()) {
        offers.push_back({{.name = "Compare with the teacher", .disabled = busy, .label = "Compare"},
                          withRoomExercise(scene, &Assignments::compareWithModel)});
    }
    return offers;
}

void sendExercise(Scene& scene, const practice::Exercise& exercise) { scene.comparison.assignments.send(exercise); }

}  // namespace cantoscope::ui
