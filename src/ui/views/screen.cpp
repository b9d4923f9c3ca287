// The layout: read-outs beside the plot on a wide screen, above it on a narrow one.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawSidePanel(Scene& scene, Rect panel, float gap) {
    constexpr float summaryHeight = 168;
    const bool withSummary = panel.height >= 480 + summaryHeight;
    const Rect summary = withSummary ? panel.cutBottom(summaryHeight, gap) : Rect{};
    const Rect vowel = panel.cutBottom(panel.height >= 480 ? 64 : 36, gap);
    drawNoteCard(scene, panel.cutTop(std::round((panel.height - gap) / 2), gap));
    drawRegisterCard(scene, panel);
    drawVowelCard(scene, vowel);
    if (withSummary) drawSummaryCard(scene, summary);
}

void drawTopPanel(Scene& scene, Rect panel, float gap) {
    const Rect vowel = panel.cutBottom(36, gap);
    drawNoteCard(scene, panel.cutLeft(std::round((panel.width - gap) / 2), gap));
    drawRegisterCard(scene, panel);
    drawVowelCard(scene, vowel);
}

/// Returns the place of the plot.
Rect drawSingView(Scene& scene, Rect rect, bool narrow, float gap) {
    const Rect toolbar = rect.cutTop(theme::touchTarget, 2);
    const bool unfolded = scene.preferences.optionsOpen;
    const Rect options = !unfolded ? Rect{} : (narrow ? rect.cutTop(viewOptionsHeight, gap) : rect.cutRight(260, gap));
    drawPlot(scene, rect);
    drawPlotToolbar(scene, toolbar);
    if (unfolded) drawViewOptions(scene, {options.x, options.y, options.width, viewOptionsHeight});
    return rect;
}

}  // namespace

Rect drawCard(Painter& paint, Rect rect, std::string_view caption) {
    paint.fill(rect, theme::panel, theme::cardRadius);
    Rect inside = rect.width < 240 ? rect.inset(12, 8) : rect.inset(18, 14);
    if (!caption.empty()) paint.text(inside.cutTop(18), caption, Font::CaptionBold, theme::quietText);
    return inside;
}

void drawScreen(Scene& scene, Rect screen) {
    const bool narrow = screen.width < 720 && screen.width < 1.3F * screen.height;
    const bool low = screen.height < 520;
    const bool singView = scene.preferences.page == Page::Sing;
    const float gap = narrow || low ? 8 : theme::gap;

    Rect rest = screen.inset(narrow ? 10 : 16, 0);
    rest.cutBottom(low ? 6 : gap + 2);
    const Rect header = rest.cutTop(narrow || low ? 50 : 62);
    const Rect transport = rest.cutBottom(narrow ? 100 : (low ? 44 : 52), gap);
    scene.areas = {};
    scene.spectrogram.reset();
    drawHeader(scene, header);
    drawTransport(scene, transport);
    if (!narrow) {
        drawSidePanel(scene, rest.cutRight(screen.width < 1000 ? 200 : 300, gap + 4), gap);
    } else if (singView) {
        drawTopPanel(scene, rest.cutTop(screen.height < 700 ? 144 : 172, 2), gap);
    } else {
        drawReadingStrip(scene, rest.cutTop(36, gap));
    }
    if (singView) {
        rest = drawSingView(scene, rest, narrow, gap);
    } else {
        drawVoiceView(scene, rest);
    }
    drawPlotOverlay(scene, rest);
    drawNotices(scene, rest);
    drawDialog(scene, screen);
    if (scene.fileOverPage) drawDropHint(scene, screen);
}

}  // namespace cantoscope::ui
