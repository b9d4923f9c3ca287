// The layout: read-outs beside the plot on a wide screen, above it on a narrow one.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawSidePanel(Scene& scene, Rect panel, bool withOptions) {
    constexpr float summaryHeight = 140;
    const Rect options = withOptions ? panel.cutBottom(viewOptionsHeight, theme::gap) : Rect{};
    const bool withSummary = panel.height >= 400 + summaryHeight;
    const Rect summary = withSummary ? panel.cutBottom(summaryHeight, theme::gap) : Rect{};
    drawNoteCard(scene, panel.cutTop(std::round((panel.height - theme::gap) / 2), theme::gap));
    drawRegisterCard(scene, panel);
    if (withSummary) drawSummaryCard(scene, summary);
    if (withOptions) drawViewOptions(scene, options);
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
    const bool foldsOptions = narrow || screen.height < 720;
    const float gap = narrow || low ? 8 : theme::gap;

    Rect rest = screen.inset(narrow ? 10 : 16, 0);
    rest.cutBottom(low ? 6 : gap + 2);
    const Rect header = rest.cutTop(narrow || low ? 50 : 62);
    const Rect transport = rest.cutBottom(narrow ? 100 : (low ? 44 : 52), gap);
    Rect readouts = narrow ? rest.cutTop(128, 2) : rest.cutRight(screen.width < 1000 ? 200 : 300, gap + 4);
    const Rect toolbar = rest.cutTop(theme::touchTarget, 2);
    const bool unfolded = foldsOptions && scene.preferences.optionsOpen;
    const Rect options = !unfolded ? Rect{} : (narrow ? rest.cutTop(viewOptionsHeight, gap) : rest.cutRight(260, gap));

    drawHeader(scene, header);
    drawTransport(scene, transport);
    if (narrow) {
        drawNoteCard(scene, readouts.cutLeft(std::round((readouts.width - gap) / 2), gap));
        drawRegisterCard(scene, readouts);
    } else {
        drawSidePanel(scene, readouts, !foldsOptions);
    }
    drawPlot(scene, rest);
    drawPlotToolbar(scene, toolbar, foldsOptions);
    drawPlotOverlay(scene, rest);
    drawNotices(scene, rest);
    if (unfolded) drawViewOptions(scene, options);
    if (scene.fileOverPage) drawDropHint(scene, screen);
}

}  // namespace cantoscope::ui
