// What stands in front of the plot: the welcome, progress, messages and the drop hint.
#include "ui/state/wording.h"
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
    const float wordsHeight = paint.paragraphHeight(words, Font::Body, width - 2 * padding);
    const float gap = extra > 0 ? 0.7F * padding : 0;
    const Rect card = plot.centred(width, titleHeight + wordsHeight + gap + extra + 2 * padding);
    scene.widgets.cover(card);
    paint.fill(card, faded(theme::panel, 0.97F), 16);
    paint.outline(card, theme::raised, 16);
    Rect inside = card.inset(padding, padding);
    scene.widgets.paragraph(inside.cutTop(titleHeight), title, small ? Font::Heading : Font::Title, theme::text,
                            Align::Centre);
    scene.widgets.paragraph(inside.cutTop(wordsHeight, gap), words, Font::Body, theme::quietText, Align::Centre);
    return inside;
}

void drawWelcome(Scene& scene, Rect plot) {
    Rect buttons = drawPlotCard(scene, plot, "Sing, and see your voice",
                                "See at once which note you are on, and whether it sounds like chest or head voice. "
                                "Nothing you sing leaves this device.",
                                theme::touchTarget);
    buttons = buttons.centred(std::min(buttons.width, 330.0F), buttons.height);
    scene.widgets.button(buttons.cutLeft(buttons.width / 2 - 4, 8), {"Start singing", Icon::Microphone, Look::Accent},
                         [&scene] { scene.session.toggleRecording(); });
    drawDemoButton(scene, buttons, Look::Raised, false);
}

void drawLoading(Scene& scene, Rect plot) {
    const TakeOrigin& origin = scene.session.loadingOrigin();
    Rect rest = drawPlotCard(scene, plot, "Analysing",
                             origin.source == TakeSource::Demo ? "A synthesised voice" : origin.fileName,
                             22 + theme::touchTarget);
    scene.widgets.progress(rest.cutTop(6, 16), "Analysis progress", scene.session.loadProgress());
    scene.widgets.button(rest.centred(120, rest.height), {"Cancel"}, [&scene] { scene.session.cancelLoad(); });
}

/// Takes its place from the top of `room`.
void drawNotice(Scene& scene, Rect& room, const std::string& name, const std::string& words,
                const Widgets::Action& dismiss) {
    if (words.empty()) return;
    Painter& paint = scene.paint;
    const float rightMargin = dismiss ? theme::touchTarget : 14;
    const float wordsHeight = paint.paragraphHeight(words, Font::Body, room.width - 42 - rightMargin);
    Rect box = room.cutTop(wordsHeight + 24, 8);
    scene.widgets.cover(box);
    paint.fill(box, rgb(0x30281C), 10);
    paint.outline(box, faded(theme::warning, 0.55F), 10);
    const Rect sign = box.cutLeft(42);
    paint.disc(sign.centre(), 9, theme::warning);
    paint.text(sign, "!", Font::Label, theme::well, Align::Centre);
    const Rect close = box.cutRight(rightMargin).centred(rightMargin, theme::touchTarget);
    scene.widgets.describe(box, Role::Alert, name, words);
    paint.paragraph(box.inset(0, 12), words, Font::Body, theme::text);
    if (dismiss)
        scene.widgets.button(
            close,
            {.name = "Dismiss", .icon = Icon::Close, .look = Look::Quiet, .iconOnly = true, .id = "dismiss " + name},
            dismiss);
}

}  // namespace

void drawPlotOverlay(Scene& scene, Rect plot) {
    if (scene.welcoming()) drawWelcome(scene, plot);
    if (scene.session.activity() == Activity::Loading) drawLoading(scene, plot);
    if (scene.session.activity() == Activity::AwaitingMicrophone) {
        drawPlotCard(scene, plot, "Opening the microphone", "If your browser asks, choose Allow.", 0);
    }
}

void drawNotices(Scene& scene, Rect plot) {
    Rect room = plot.centred(std::min(plot.width, 640.0F), plot.height - (plot.width < 500 ? 0 : 24));
    drawNotice(scene, room, "Message", scene.session.notice(), [&scene] { scene.session.dismissNotice(); });
    drawNotice(scene, room, "Storage message", scene.storage.notice(), [&scene] { scene.storage.dismissNotice(); });
    drawNotice(scene, room, "Microphone warning", liveAdviceFor(scene.session.liveProblem()), {});
}

void drawDropHint(Scene& scene, Rect screen) {
    scene.widgets.cover(screen);
    scene.paint.fill(screen, faded(theme::background, 0.88F));
    scene.paint.outline(screen.inset(16, 16), theme::accent, 16);
    scene.widgets.paragraph(screen.centred(screen.width - 64, 40), "Drop a recording to analyse it", Font::Title,
                            theme::accent, Align::Centre);
}

}  // namespace cantoscope::ui
