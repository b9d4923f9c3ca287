// The layout: read-outs beside the plot on a wide screen, above it on a narrow one.
#include "ui/views/comparison/comparison_views.h"
#include "ui/views/device/device_views.h"
#include "ui/views/progress/progress_views.h"
#include "ui/views/room/room_views.h"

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
    // An exercise or a comparison has a bar of its own, and a small screen no room for both.
    const bool crowded =
        scene.room.active() ? narrow || rect.height < 400 : comparisonBarShown(scene) && rect.height < 240;
    if (scene.room.previewing() || crowded) {
        drawPlot(scene, rect);
        return rect;
    }
    const Rect toolbar = rect.cutTop(theme::touchTarget, 2);
    const Rect options = cutViewOptions(scene, rect, narrow, gap);
    drawPlot(scene, rect);
    drawPlotToolbar(scene, toolbar);
    if (scene.preferences.optionsOpen) drawViewOptions(scene, options);
    return rect;
}

/// The read-outs, and the Sing or the Voice view. Returns the place of that view.
Rect drawTakePage(Scene& scene, Rect rest, Rect screen, bool narrow, float gap) {
    const bool singView = scene.preferences.page == Page::Sing;
    if (singView && scene.session.arriving() != nullptr) {
        // The read-outs and the bars would be those of the take that is being replaced.
        scene.widgets.landmark("Picture");
        drawPlot(scene, rest);
        drawPlotOverlay(scene, rest);
        return rest;
    }
    const bool roomPanel = singView && roomPanelShown(scene);
    scene.widgets.landmark("Readings");
    if (narrow && singView) drawRoomBar(scene, rest);
    if (!narrow) {
        const float width = screen.width < 1000 ? (roomPanel ? 260 : 200) : (roomPanel ? 340 : 300);
        const Rect panel = rest.cutRight(width, gap + 4);
        roomPanel ? drawRoomPanel(scene, panel) : drawSidePanel(scene, panel, gap);
    } else if (roomPanel) {
        drawRoomPanel(scene, rest.cutTop(std::min(0.5F * rest.height, 300.0F), gap));
    } else if (singView && !scene.room.active() && !comparisonBarShown(scene) && screen.height >= 640) {
        drawTopPanel(scene, rest.cutTop(screen.height < 760 ? 144 : 180, gap), gap);
    } else {
        drawReadingStrip(scene, rest.cutTop(36, gap));
        if (!singView) drawVibratoCard(scene, rest.cutTop(30, gap));
    }
    scene.widgets.landmark("Picture");
    drawIsolationBar(scene, rest);
    if (singView) {
        if (!narrow) drawRoomBar(scene, rest);
        drawComparisonBar(scene, rest);
        drawGuidance(scene, rest);
        rest = drawSingView(scene, rest, narrow, gap);
    } else {
        drawVoiceView(scene, rest);
    }
    describeTake(scene, rest);
    drawPlotOverlay(scene, rest);
    return rest;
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
    const Page page = scene.preferences.page;
    const bool takePage = page == Page::Sing || page == Page::Voice;
    const float gap = narrow || low ? 8 : theme::gap;

    Rect rest = screen.inset(narrow ? 10 : 16, 0);
    rest.cutBottom(low ? 6 : gap + 2);
    scene.areas = {};
    scene.spectrogram.reset();
    scene.widgets.landmark("Pages and tools");
    if (narrow) {
        drawNarrowHeader(scene, rest.cutTop(theme::touchTarget, 2));
        if (takePage && !scene.room.active()) drawNarrowTakeBar(scene, rest.cutTop(theme::touchTarget, 2));
    } else {
        drawHeader(scene, rest.cutTop(low ? 50 : 62));
    }
    if (takePage || scene.session.recording() || scene.session.playing()) {
        scene.widgets.landmark("Transport");
        drawTransport(scene, rest.cutBottom(narrow ? 100 : (low ? 44 : 52), gap));
    }
    drawDeviceBar(scene, rest);
    if (takePage) {
        rest = drawTakePage(scene, rest, screen, narrow, gap);
    } else {
        scene.widgets.landmark(page == Page::Exercises ? "Exercises" : "Progress");
        page == Page::Exercises ? drawExercisesPage(scene, rest) : drawProgressPage(scene, rest);
    }
    scene.picture = rest;
    drawNotices(scene, rest);
    drawDialog(scene, screen);
    if (scene.fileOverPage) drawDropHint(scene, screen);
}

}  // namespace cantoscope::ui
