// The messages at the top of the plot.
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

struct Notice {
    std::string name;
    std::string words;
    Widgets::Action dismiss;
    /// The name of the file that it is about.
    std::string file;
    std::optional<Sheet::Offer> offer;
};

/// Takes its place from the top of `room`.
void drawNotice(Scene& scene, Rect& room, const Notice& notice) {
    if (notice.words.empty()) return;
    Painter& paint = scene.paint;
    constexpr float offerWidth = 196;
    const bool offerBeside = notice.offer && room.width >= 600;
    const float rightMargin = notice.dismiss ? theme::touchTarget : 14;
    const float wordsWidth = room.width - 42 - rightMargin - (offerBeside ? offerWidth + 8 : 0);
    const float fileHeight = notice.file.empty() ? 0 : 22;
    const float offerHeight = notice.offer && !offerBeside ? theme::touchTarget + 8 : 0;
    Rect box =
        room.cutTop(fileHeight + paint.paragraphHeight(notice.words, Font::Body, wordsWidth) + offerHeight + 24, 8);
    scene.widgets.cover(box);
    paint.fill(box, theme::warningGround, 10);
    paint.outline(box, faded(theme::warning, 0.55F), 10);
    const Rect sign = box.cutLeft(42);
    paint.disc(sign.centre(), 9, theme::warning);
    paint.text(sign, "!", Font::Label, theme::onAccent, Align::Centre);
    const Rect close = box.cutRight(rightMargin).centred(rightMargin, theme::touchTarget);

    Rect inside = box.inset(0, 12);
    Rect offer = offerBeside ? inside.cutRight(offerWidth, 8) : inside.cutBottom(std::max(0.0F, offerHeight - 8));
    scene.widgets.describe(inside, Role::Alert, notice.name,
                           (notice.file.empty() ? "" : notice.file + ": ") + notice.words);
    if (!notice.file.empty())
        scene.widgets.userText(inside.cutTop(20, 2), "File concerned", notice.file, Font::Label, theme::text);
    paint.paragraph(inside, notice.words, Font::Body, theme::text);
    if (notice.offer)
        scene.widgets.button(offer.centred(offer.width, theme::touchTarget), notice.offer->button,
                             notice.offer->action);
    if (!notice.dismiss) return;
    scene.widgets.button(
        close,
        {.name = "Dismiss", .icon = Icon::Close, .look = Look::Quiet, .iconOnly = true, .id = "dismiss " + notice.name},
        notice.dismiss);
}

bool suggestsAccompanied(const Scene& scene) {
    const Session& session = scene.session;
    return scene.analysisSettings.maySuggestAccompanied() && session.withheld() == Withheld::No &&
           !scene.picker.band() && session.activity() != Activity::Loading && session.summary().heardAccompaniment();
}

}  // namespace

void drawNotices(Scene& scene, Rect plot) {
    Session& session = scene.session;
    AnalysisSettings& settings = scene.analysisSettings;
    Rect room = plot.centred(std::min(plot.width, 640.0F), plot.height - (plot.width < 500 ? 0 : 24));
    drawNotice(scene, room,
               {"Message", session.notice(), [&session] { session.dismissNotice(); }, session.noticeFile()});
    drawNotice(scene, room, {"Storage message", scene.storage.notice(), [&scene] { scene.storage.dismissNotice(); }});
    drawNotice(scene, room, {"Microphone warning", liveAdviceFor(session.liveProblem())});
    if (!suggestsAccompanied(scene)) return;
    drawNotice(scene, room,
               {.name = "Suggestion",
                .words = "This sounds accompanied. Solo mode may follow an instrument instead of the voice.",
                .dismiss = [&settings] { settings.declineSuggestion(); },
                .offer = Sheet::Offer{{"Switch to Accompanied", Icon::None, Look::Accent},
                                      [&settings] { settings.setAccompanied(true); }}});
}

}  // namespace cantoscope::ui
