// The Progress page: whose and which weeks, then the voice map and the three trends.
#include "ui/state/progress/progress_wording.h"
#include "ui/views/progress/progress_views.h"
#include "ui/views/tools.h"

namespace cantoscope::ui {
namespace {

struct ProgressCard {
    const char* name;
    std::string (*sentence)(const ProgressReport&);
    void (*drawChart)(Scene&, Rect);
};

/// In the order of `ProgressTopic`.
constexpr std::array<ProgressCard, 4> progressCards{{{"Voice map", passaggioSentence, drawVoiceMap},
                                                     {"Range", rangeSentence, drawRangeTrend},
                                                     {"Intonation", intonationSentence, drawIntonationTrend},
                                                     {"Vibrato", vibratoSentence, drawVibratoTrend}}};

void drawProgressCard(Scene& scene, Rect rect, const ProgressCard& card, bool captioned) {
    Painter& paint = scene.paint;
    Rect inside = drawCard(paint, rect, captioned ? card.name : "");
    const std::string words = card.sentence(scene.progress.report());
    const Rect sentence = inside.cutTop(paint.paragraphHeight(words, Font::Body, inside.width), 4);
    scene.widgets.describe(sentence, Role::Status, std::string(card.name) + " summary", words);
    paint.paragraph(sentence, words, Font::Body, theme::text);
    card.drawChart(scene, inside);
}

void drawWhoseProgress(Scene& scene, Rect rect) {
    const Progress& progress = scene.progress;
    if (progress.students().size() > 1) {
        scene.widgets.button(
            rect.cutLeft(rect.width < 300 ? theme::touchTarget : 120, 10),
            {.name = "Choose a student", .icon = Icon::Person, .iconOnly = rect.width < 300, .label = "Students"},
            [&scene] { scene.dialog = studentsDialog; });
    }
    rect = rect.centred(rect.width, 38);
    scene.widgets.userText(rect.cutTop(21), "Progress of", singerLabel(progress.student()), Font::Label, theme::text);
    const std::string count = takesText(progress.report().takes);
    scene.widgets.describe(rect, Role::Status, "Takes counted", count);
    scene.paint.text(rect, count, Font::Caption, theme::quietText);
}

void drawBacklog(Scene& scene, Rect& room) {
    const Progress::Backlog& backlog = scene.progress.backlog();
    if (backlog.waiting > 0) {
        Rect row = room.cutTop(20, 4);
        scene.paint.text(row.cutLeft(170, 8), "Measuring " + takesText(backlog.waiting) + "…", Font::Caption,
                         theme::quietText);
        scene.widgets.progress(
            row.centred(row.width, 4), "Takes measured",
            (static_cast<float>(backlog.done) + backlog.fraction) / static_cast<float>(backlog.done + backlog.waiting));
    }
    std::string words;
    if (backlog.failed > 0)
        words = takesText(backlog.failed) + " could not be measured, because " + backlog.failure + ".";
    if (!scene.progress.problem().empty())
        words = "The library could not be read, because " + scene.progress.problem() + ".";
    if (words.empty()) return;
    const Rect row = room.cutTop(scene.paint.paragraphHeight(words, Font::Body, room.width), 6);
    scene.widgets.announce(row, Role::Alert, "Progress message", words);
    scene.paint.paragraph(row, words, Font::Body, theme::warning);
}

std::string noProgressText(const Scene& scene) {
    const Progress& progress = scene.progress;
    if (!scene.session.canStartTake()) return "Progress is brought up to date when this take is finished.";
    if (progress.backlog().waiting > 0 || (!progress.listed() && progress.problem().empty()))
        return "Reading the takes…";
    if (progress.backlog().done > 0 && progress.period() != Period::AllTime) return "No held notes in these weeks.";
    return "Record some held notes. This page then shows where the voice changes from chest to head, and how range, "
           "intonation and vibrato change over the weeks.";
}

void drawNoProgress(Scene& scene, Rect rect) {
    const Rect inside = drawCard(scene.paint, rect);
    const std::string words = noProgressText(scene);
    const float width = std::min(inside.width, 440.0F);
    const float height = scene.paint.paragraphHeight(words, Font::Body, width);
    Rect block = inside.centred(width, 34 + height + 16 + theme::touchTarget);
    scene.widgets.paragraph(block.cutTop(34), "Nothing to show yet", Font::Heading, theme::text, Align::Centre);
    scene.widgets.paragraph(block.cutTop(height, 16), words, Font::Body, theme::quietText, Align::Centre);
    // The test would be filed under whoever's lesson it is.
    if (scene.progress.student() == scene.range.singer())
        drawTool(scene, block.centred(170, block.height), Tool::Range, Look::Accent);
}

void drawTopicTabs(Scene& scene, Rect rect) {
    ProgressTopic& topic = scene.progress.topic;
    scene.widgets.tabs(rect, "Chart", {"Map", "Range", "Intonation", "Vibrato"}, static_cast<int>(topic),
                       [&topic](int index) { topic = static_cast<ProgressTopic>(index); });
}

}  // namespace

void drawProgressPage(Scene& scene, Rect rect) {
    Progress& progress = scene.progress;
    const bool allAtOnce = rect.width >= 900 && rect.height >= 560;
    const bool tabbed = !allAtOnce && progress.report().takes > 0;
    const bool tabsInBar = rect.width >= 660;
    Rect bar = rect.cutTop(theme::touchTarget, allAtOnce ? 8 : 2);
    const Rect tabs = !tabbed ? Rect{} : (tabsInBar ? bar.cutRight(270, 8) : rect.cutTop(theme::touchTarget, 2));
    const Rect periods = bar.cutRight(allAtOnce ? 260 : 200, 8);
    drawWhoseProgress(scene, bar);
    scene.widgets.pills(periods, "Period", {"8 weeks", "6 months", "All"}, static_cast<int>(progress.period()),
                        [&progress](int index) { progress.setPeriod(static_cast<Period>(index)); });
    if (tabbed) drawTopicTabs(scene, tabs);
    drawBacklog(scene, rect);

    if (progress.report().takes == 0) return drawNoProgress(scene, rect);
    if (tabbed) {
        rect.height = std::min(rect.height, 1.4F * rect.width);
        return drawProgressCard(scene, rect, progressCards[static_cast<size_t>(progress.topic)], false);
    }
    drawProgressCard(scene, rect.cutLeft(std::round(0.52F * rect.width), theme::gap), progressCards[0], true);
    const float height = std::floor((rect.height - 2 * theme::gap) / 3);
    for (const ProgressCard& card : std::span(progressCards).subspan(1))
        drawProgressCard(scene, rect.cutTop(height, theme::gap), card, true);
}

}  // namespace cantoscope::ui
