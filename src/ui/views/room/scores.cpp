// After an attempt: the sentences, the notes, one note's scores, and the ways on.
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

constexpr float aspectRowHeight = 18;

/// The one with the lowest score, if any has one.
size_t weakestTarget(const Outcome& outcome) {
    const auto& notes = outcome.score.notes;
    const auto weakest = std::min_element(notes.begin(), notes.end(), [](const auto& a, const auto& b) {
        return a.overall.score.value_or(101) < b.overall.score.value_or(101);
    });
    return outcome.first + static_cast<size_t>(weakest - notes.begin());
}

void drawAspects(Scene& scene, Rect rect, const std::string& heading, const std::vector<Aspect>& aspects) {
    Painter& paint = scene.paint;
    const float height = std::clamp(rect.height / static_cast<float>(aspects.size() + 1), aspectRowHeight, 24.0F);
    paint.text(rect.cutTop(height), heading, Font::CaptionBold, theme::text);
    for (const Aspect& aspect : aspects) {
        Rect row = rect.cutTop(height);
        paint.text(row.cutLeft(66), aspect.name, Font::Caption, theme::quietText);
        const Rect mark = row.cutLeft(40, 2);
        if (aspect.mark.doubt != practice::Doubt::NotAsked) drawMark(paint, mark, aspect.mark, Font::CaptionBold);
        const bool unsure = aspect.mark.doubt != practice::Doubt::NotAsked && !aspect.mark.score;
        const std::string whole = unsure ? "unsure: " + aspect.words : aspect.words;
        const bool fits = paint.textWidth(whole, Font::Caption) <= row.width;
        paint.text(row, fits || !unsure ? whole : "unsure", Font::Caption, unsure ? theme::unsure : theme::text);
    }
}

void drawOverall(Scene& scene, Rect rect, const practice::Mark& overall, bool asHeading) {
    Painter& paint = scene.paint;
    scene.widgets.describe(rect, Role::Status, "Score", markText(overall) + (overall.score ? " of 100" : ""));
    const Rect caption = asHeading ? rect.cutLeft(rect.width - 76) : rect.cutTop(16);
    paint.text(caption, asHeading ? "HOW IT WENT" : "score", asHeading ? Font::CaptionBold : Font::Caption,
               theme::quietText, asHeading ? Align::Left : Align::Centre);
    if (overall.score) return drawMark(paint, rect, overall, asHeading ? Font::Title : Font::Heading);
    paint.text(rect, "unsure", asHeading ? Font::Heading : Font::Label, theme::unsure, Align::Centre);
}

void drawWaysOn(Scene& scene, Rect rect) {
    Room& room = scene.room;
    const bool busy = !scene.session.canStartTake();
    const int step = room.nextKeyStep();
    drawOffers(scene, rect,
               {{{"Again", Icon::Loop, Look::Accent, false, busy}, [&room] { room.start(); }},
                {{"Next key", step < 0 ? Icon::Down : Icon::Up, Look::Raised, false, busy || step == 0},
                 [&room] { room.startNextKey(); }}});
}

}  // namespace

void drawScores(Scene& scene, Rect rect, const Outcome& outcome) {
    constexpr float gap = 6;
    const auto& targets = scene.room.targets().notes;
    const bool tall = rect.height >= 400;
    Rect waysOn = rect.cutBottom(tall ? 48 : theme::touchTarget, gap);
    drawOverall(scene, tall ? rect.cutTop(32, gap) : waysOn.cutLeft(54, gap), outcome.score.overall, tall);

    const std::string verdict = verdictOn(outcome, targets.size());
    const auto chosen = chosenTarget(scene);
    const size_t index = chosen.value_or(weakestTarget(outcome));
    const practice::NoteScore* score = outcome.ofTarget(index);
    const auto aspects = score != nullptr ? aspectsOf(targets[index], *score) : std::vector<Aspect>{};

    // The same room whichever note is chosen, so that the buttons stay under the finger.
    const float tableHeight = tall ? 6 * 22 : 6 * aspectRowHeight;
    const float aboveButtons = rect.height - theme::touchTarget - gap;
    const auto heightIn = [&](Font font) { return scene.paint.paragraphHeight(verdict, font, rect.width); };
    const Font font = heightIn(Font::Body) <= aboveButtons ? Font::Body : Font::Caption;
    const bool both = heightIn(font) + gap + tableHeight <= aboveButtons;
    // Without room for both, a chosen note's scores take the place of the sentences.
    const Rect words = rect.cutTop(
        both ? heightIn(font) : std::min(aboveButtons, std::max(heightIn(font), tableHeight)), tall ? 2 * gap : gap);
    const bool swapped = !both && chosen && score != nullptr;
    if (!swapped) scene.paint.paragraph(words, verdict, font, theme::text);

    const float forButtons = std::max(rect.height - (both ? tableHeight + gap : 0), theme::touchTarget);
    drawNoteButtons(scene, rect.cutTop(std::min(forButtons, noteButtonsHeight(scene, rect.width)), gap), outcome);
    if (score != nullptr && (both || swapped)) {
        const std::string name = "Note " + std::to_string(index + 1) + ", " + targetName(targets[index]);
        const bool weakest = !chosen && targets.size() > 1 && score->overall.score;
        drawAspects(scene, both ? rect : words, weakest ? name + ": the lowest score" : name, aspects);
    }
    drawWaysOn(scene, waysOn);
}

}  // namespace cantoscope::ui
