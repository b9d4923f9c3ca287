// What stands in front of the plot: the welcome, progress and the drop hint.
#include "ui/state/mode_wording.h"
#include "ui/views/tools.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

/// Draws a card in the middle of the plot, with a title and a paragraph. Returns the `extra` height left under them.
Rect drawPlotCard(Scene& scene, Rect plot, const std::string& title, const std::string& words, float extra) {
    Painter& paint = scene.paint;
    const bool small = plot.width < 520 || plot.height < 300;
    const float padding = small ? 16 : 36;
    const float width = std::min(plot.width - 16, 480.0F);
    const float titleHeight = small ? 34 : 46;
    const float wordsHeight = words.empty() ? 0 : paint.paragraphHeight(words, Font::Body, width - 2 * padding);
    const float gap = extra > 0 && !words.empty() ? 0.7F * padding : 0;
    const Rect card = plot.centred(width, titleHeight + wordsHeight + gap + extra + 2 * padding);
    scene.widgets.cover(card);
    paint.fill(card, faded(theme::panel, 0.97F), 16);
    paint.outline(card, theme::raised, 16);
    Rect inside = card.inset(padding, padding);
    scene.widgets.paragraph(inside.cutTop(titleHeight), title, small ? Font::Heading : Font::Title, theme::text,
                            Align::Centre);
    if (!words.empty())
        scene.widgets.paragraph(inside.cutTop(wordsHeight, gap), words, Font::Body, theme::quietText, Align::Centre);
    return inside;
}

void drawWelcome(Scene& scene, Rect plot) {
    const float linkHeight = plot.height >= 260 ? theme::touchTarget + 4 : 0;
    Rect buttons = drawPlotCard(scene, plot, "Sing, and see your voice",
                                "See at once which note you are on, and whether it sounds like chest or head voice. "
                                "Nothing you sing leaves this device until you share it.",
                                theme::touchTarget + linkHeight);
    const Rect link = buttons.cutBottom(linkHeight).cutBottom(theme::touchTarget);
    buttons = buttons.centred(std::min(buttons.width, 330.0F), buttons.height);
    scene.widgets.button(buttons.cutLeft(buttons.width / 2 - 4, 8), {"Start singing", Icon::Microphone, Look::Accent},
                         [&scene] { scene.session.toggleRecording(); });
    drawTool(scene, buttons, Tool::Demo, Look::Raised);
    if (linkHeight == 0) return;
    scene.widgets.button(link.centred(140, link.height), {"Paste link", Icon::Link, Look::Quiet},
                         [&scene] { askLibrary(scene, command::LibraryAction::PasteLink); });
}

void drawLoading(Scene& scene, Rect plot) {
    const TakeOrigin& origin = scene.session.loadingOrigin();
    std::string title = "Analysing";
    std::string subject = origin.source == TakeSource::Demo ? "A synthesised voice" : origin.fileName;
    if (origin.isolation) {
        title = origin.isolation->band ? "Isolating the band" : "Isolating the voice";
        subject = spanText(origin.isolation->span);
    }
    // In a corner, once there is a picture to see.
    if (scene.session.arriving())
        plot = plot.cutRight(std::min(plot.width, 300.0F)).cutTop(std::min(plot.height, 186.0F));
    Rect rest = drawPlotCard(scene, plot, title, "", 56 + theme::touchTarget);
    const Rect line = rest.cutTop(20, 14);
    scene.widgets.userText(line.centred(std::min(line.width, scene.widgets.userTextWidth(subject, Font::Body)), 20),
                           "Being analysed", subject, Font::Body, theme::quietText);
    scene.widgets.progress(rest.cutTop(6, 16), "Analysis progress", scene.session.loadProgress());
    scene.widgets.button(rest.centred(120, rest.height), {"Cancel"}, [&scene] { scene.session.cancelLoad(); });
}

}  // namespace

void drawPlotOverlay(Scene& scene, Rect plot) {
    if (scene.welcoming()) drawWelcome(scene, plot);
    if (scene.session.activity() == Activity::Loading) drawLoading(scene, plot);
    if (scene.session.activity() == Activity::AwaitingMicrophone) {
        drawPlotCard(scene, plot, "Opening the microphone", "If your browser asks, choose Allow.", 0);
    }
}

void drawDropHint(Scene& scene, Rect screen) {
    scene.widgets.cover(screen);
    scene.paint.fill(screen, faded(theme::background, 0.88F));
    scene.paint.outline(screen.inset(16, 16), theme::accent, 16);
    scene.widgets.paragraph(screen.centred(screen.width - 64, 40), "Drop a recording to analyse it", Font::Title,
                            theme::accent, Align::Centre);
}

}  // namespace cantoscope::ui
