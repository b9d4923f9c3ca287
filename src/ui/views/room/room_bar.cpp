// The bar over the plot: the way out, the exercise's name, and its key and tempo or what to do now.
#include "ui/views/room/room_parts.h"
#include "ui/widgets/stepper.h"

namespace cantoscope::ui {
namespace {

void drawAttemptFault(Scene& scene, Rect& room) {
    const std::string& words = scene.room.fault();
    const Rect bar = room.cutTop(scene.paint.paragraphHeight(words, Font::Caption, room.width - 24) + 16, 6);
    scene.paint.fill(bar, theme::warningGround, 10);
    scene.widgets.describe(bar, Role::Alert, "Exercise message", words);
    scene.paint.paragraph(bar.inset(12, 8), words, Font::Caption, theme::text);
}

void drawNextStep(Scene& scene, Rect rect) {
    const Room& room = scene.room;
    const bool singing = room.stage() == Room::Stage::Singing;
    const std::string words = singing ? "Sing" : (room.count() > 0 ? "Get ready" : "Listen");
    rect = rect.inset(0, 5);
    // Not spoken, as speech would reach the microphone. The tone and the clicks say the same.
    scene.widgets.describe(rect, Role::Status, "What to do", words);
    scene.paint.fill(rect, singing ? theme::accent : theme::raised, rect.height / 2);
    scene.paint.text(rect, words, Font::Label, singing ? theme::onAccent : theme::text, Align::Centre);
}

void drawExerciseTitle(Scene& scene, Rect rect, const std::string& title) {
    Font font = Font::Heading;
    for (const Font smaller : {Font::Label, Font::CaptionBold}) {
        if (scene.widgets.userTextWidth(title, font) > rect.width) font = smaller;
    }
    scene.widgets.userText(rect.centred(rect.width, 24), "Exercise", title, font, theme::text);
}

/// It stays on the page while it is empty: screen readers speak changes, and not arrivals.
void announceVerdict(Scene& scene, Rect bar) {
    const Room& room = scene.room;
    const std::string earlier = scene.session.canStartTake() ? "" : room.earlierVerdict();
    scene.widgets.announce(
        {bar.x, bar.y, 1, 1}, Role::Status, "How it went",
        room.outcome() != nullptr ? verdictOn(*room.outcome(), room.targets().notes.size()) : earlier);
}

void drawWayBackToScores(Scene& scene, Rect bar, const Attempt& attempt) {
    scene.widgets.button(bar.cutRight(144, 8), {"Show the scores"}, [&scene] { scene.room.showAttempt(); });
    drawExerciseTitle(scene, bar, attempt.plan.title());
}

}  // namespace

void drawRoomBar(Scene& scene, Rect& room) {
    if (!scene.room.fault().empty()) drawAttemptFault(scene, room);
    const Session& session = scene.session;
    if (!scene.room.active()) {
        if (scene.room.attempt() != nullptr && session.canIsolate())
            drawWayBackToScores(scene, room.cutTop(theme::touchTarget, 4), *scene.room.attempt());
        return;
    }
    const Plan& plan = scene.room.plan();
    Rect bar = room.cutTop(theme::touchTarget, 4);
    announceVerdict(scene, bar);
    const bool waiting = !session.canStartTake() && !session.recording();
    scene.widgets.button(bar.cutLeft(theme::touchTarget, 2),
                         {"Leave the exercise", Icon::Back, Look::Quiet, true, waiting}, [&scene] {
                             scene.room.close();
                             scene.preferences.page = Page::Exercises;
                         });
    if (!session.canStartTake()) {
        const Rect step = bar.cutRight(104, 8);
        drawExerciseTitle(scene, bar, plan.title());
        if (session.recording()) drawNextStep(scene, step);
        return;
    }
    const Rect options = bar.cutRight(theme::touchTarget, 2);
    const Rect tempo = bar.width >= 520 ? bar.cutRight(stepperWidth, 8) : Rect{};
    const Rect key = bar.cutRight(2 * theme::touchTarget + 40, 4);
    drawExerciseTitle(scene, bar, plan.written.title.empty() ? "Assignment" : plan.written.title);
    drawKeyStepper(scene, key);
    if (tempo.width > 0) drawTempoStepper(scene, tempo);
    scene.widgets.button(options, {"Exercise options", Icon::Options, Look::Quiet, true}, [&scene] {
        scene.dialog = Dialog{"Exercise options", fillExerciseOptions};
    });
}

}  // namespace cantoscope::ui
