// The take as a whole: its range, and how its singing divides between the registers.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {

void drawSummaryCard(Scene& scene, Rect rect) {
    Painter& paint = scene.paint;
    const TakeSummary& summary = scene.session.summary();
    const auto held = summary.heldRange();
    const auto nameAt = [](Semitones note) { return notation::nameOf(static_cast<int>(std::lround(note))); };
    const std::string range = held ? nameAt(held->low) + " to " + nameAt(held->high) : "–";
    const bool judged = isJudged(summary.meanRegister());

    Rect inside = drawCard(paint, rect, "This take");
    const Rect rangeRow = inside.cutTop(36);
    paint.text(rangeRow, "Range", Font::Body, theme::quietText);
    const Font rangeFont = paint.textWidth(range, Font::Heading) + 50 <= inside.width ? Font::Heading : Font::Label;
    paint.text(rangeRow, range, rangeFont, held ? theme::text : theme::disabled, Align::Right);

    if (scene.session.withheld() != Withheld::No || summary.lastingAccompaniment()) {
        const std::string words = "Register and its breaks are " +
                                  (scene.session.withheld() == Withheld::No ? "unreliable with accompaniment"
                                                                            : withheldText(scene.session.withheld())) +
                                  ".";
        inside.cutTop(8);
        paint.paragraph(inside, words, Font::Body, theme::quietText);
        return scene.widgets.describe(rect, Role::Status, "This take",
                                      (held ? "Range " + range : "No held notes") + ". " + words);
    }

    const Rect breaksRow = inside.cutTop(24, 12);
    const std::string breaks = judged ? std::to_string(summary.breaks().size()) : "–";
    paint.text(breaksRow, "Register breaks", Font::Body, theme::quietText);
    paint.text(breaksRow, breaks, Font::Heading, judged ? theme::text : theme::faintText, Align::Right);

    Rect bar = inside.cutTop(8, 10);
    const float barWidth = bar.width;
    if (!judged) paint.fill(bar, theme::raised, 4);
    const Rect shares = inside.cutTop(18);
    const Rect names = inside.cutTop(16);
    std::string spoken = held ? "Range " + range : "No held notes";
    if (judged) spoken += ", register breaks: " + breaks;
    for (const auto& [score, align] : {std::pair{-1.0F, Align::Left}, {0.0F, Align::Centre}, {1.0F, Align::Right}}) {
        const RegisterReading reading = readRegister(score);
        const float share = summary.shareOf(reading);
        paint.fill(bar.cutLeft(share * barWidth).inset(1, 0), theme::ofRegister(score), 3);
        paint.text(shares, judged ? percentText(share) : "–", Font::Label,
                   judged ? theme::ofRegister(score) : theme::outline, align);
        paint.text(names, reading == RegisterReading::Unsure && names.width < 200 ? "unsure" : nameOf(reading),
                   Font::Caption, theme::quietText, align);
        if (judged) spoken += ", " + percentText(share) + " " + std::string(nameOf(reading));
    }
    scene.widgets.describe(rect, Role::Status, "This take", spoken);
}

}  // namespace cantoscope::ui
