// The layout: read-outs beside the plot on a wide screen, above it on a narrow one.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawSidePanel(Scene& scene, Rect panel, float gap) {
    constexpr float summaryHeight = 168;
    const bool withSummary = panel.height >= 560 + summaryHeight;
    const Rect summary = withSummary ? panel.cutBottom(summaryHeight, gap) : Rect{};
    const bool tall = panel.height >= 540;
    const bool low = panel.height < 340;
    if (low) gap = 4;
    const Rect vowel = panel.cutBottom(tall ? 56 : (low ? 30 : 36), gap);
    const Rect vibrato = panel.cutBottom(tall ? 72 : (low ? 30 : 48), gap);
    drawNoteCard(scene, panel.cutTop(std::round((panel.height - gap) / 2), gap));
    drawRegisterCard(scene, panel);
    drawVibratoCard(scene, vibrato);
    drawVowelCard(scene, vowel);
    if (withSummary) drawSummaryCard(scene, summary);
}

void drawTopPanel(Scene& scene, Rect panel, float gap) {
    const float half = std::round((panel.width - gap) / 2);
    Rect lower = panel.cutBottom(panel.height > 150 ? 48 : 36, gap);
    drawNoteCard(scene, panel.cutLeft(half, gap));
    drawRegisterCard(scene, panel);
    drawVibratoCard(scene, lower.cutLeft(half, gap));
    drawVowelCard(scene, lower);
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
    const Rect header = rest.cutTop(narrow ? 46 : (low ? 50 : 62));
    const Rect transport = rest.cutBottom(narrow ? 100 : (low ? 44 : 52), gap);
    scene.areas = {};
    scene.spectrogram.reset();
    drawHeader(scene, header, !narrow);
    if (narrow) {
        Rect row = rest.cutTop(theme::touchTarget, 2);
        drawTakesButton(scene, row.cutRight(row.width < 350 ? theme::touchTarget : 92), Icon::Library);
        drawModeControls(scene, row);
    }
    drawTransport(scene, transport);
    if (!narrow) {
        drawSidePanel(scene, rest.cutRight(screen.width < 1000 ? 200 : 300, gap + 4), gap);
    } else if (singView) {
        drawTopPanel(scene, rest.cutTop(screen.height < 700 ? 144 : 180, 2), gap);
    } else {
        drawReadingStrip(scene, rest.cutTop(36, gap));
    }
    if (narrow && singView && (scene.picker.band() || scene.session.isolated())) rest.cutTop(gap - 2);
    drawIsolationBar(scene, rest);
    if (singView) {
        rest = drawSingView(scene, rest, narrow, gap);
    } else {
        drawVoiceView(scene, rest);
    }
    scene.picture = rest;
    drawPlotOverlay(scene, rest);
    drawNotices(scene, rest);
    drawDialog(scene, screen);
    if (scene.fileOverPage) drawDropHint(scene, screen);
}

}  // namespace cantoscope::ui
