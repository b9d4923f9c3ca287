// The top bar: the name, the views, the input meter, and the ways to open a take.
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawLogo(Painter& paint, Rect rect) {
    const Point centre = rect.centre();
    std::array<Point, 41> wave;
    for (size_t i = 0; i < wave.size(); ++i) {
        const float along = static_cast<float>(i) / (wave.size() - 1);
        wave[i] = {rect.x + along * rect.width,
                   centre.y + 3 - 6 * along - 6.5F * std::sin(15.7F * along) * std::sin(3.14F * along)};
    }
    paint.line(std::span(wave).first(21), theme::chest, 2.2F);
    paint.line(std::span(wave).last(21), theme::head, 2.2F);
}

void drawInputMeter(Scene& scene, Rect rect) {
    constexpr Range<Decibels> scale{-60, 0};
    constexpr float segmentPitch = 6;
    const bool live = scene.session.recording();
    const Decibels level = live ? meterLevel(scene.session.frames(), frameAt(scene.session.position())) : silenceLevel;
    scene.widgets.describe(rect, Role::Status, "Input level",
                           live ? signedText(3 * std::round(level / 3)) + " dB" : "off");

    drawIcon(scene.paint, Icon::Microphone, rect.cutLeft(iconSize, 8).centre(), live ? theme::text : theme::faintText);
    const int segments = static_cast<int>(rect.width / segmentPitch);
    for (int i = 0; i < segments; ++i) {
        const Decibels threshold = scale.at((static_cast<float>(i) + 0.7F) / static_cast<float>(segments));
        const Colour lit = i == segments - 1 ? theme::head : (threshold > -10 ? theme::warning : theme::good);
        scene.paint.fill(rect.cutLeft(segmentPitch).centred(4, 14), level >= threshold ? lit : theme::raised, 1);
    }
}

}  // namespace

void drawDemoButton(Scene& scene, Rect rect, Look look, bool iconOnly) {
    scene.widgets.button(rect, {"Try the demo", Icon::Wave, look, iconOnly, !scene.session.canStartTake()},
                         [&scene] { scene.session.openDemo(); });
}

void drawHeader(Scene& scene, Rect rect, bool withModeControls) {
    const bool narrow = rect.width < 1200;
    const bool named = rect.width >= (withModeControls ? 840 : 560);
    rect = rect.centred(rect.width, theme::touchTarget);
    if (rect.width >= (withModeControls ? 600 : 350)) drawLogo(scene.paint, rect.cutLeft(28, 8));
    if (named) scene.paint.text(rect.cutLeft(116, 16), "Cantoscope", Font::Heading, theme::text);
    Page& page = scene.preferences.page;
    scene.widgets.tabs(rect.cutLeft(named ? 144 : 112), "View", {"Sing", "Voice"}, static_cast<int>(page),
                       [&page](int index) { page = static_cast<Page>(index); });
    if (withModeControls) {
        drawTakesButton(scene, rect.cutLeft(named ? 72 : 56, 8), Icon::None);
        drawModeControls(scene, rect.cutLeft(narrow ? 212 : 320, 4));
    }

    const Rect myVoice = rect.cutRight(narrow ? theme::touchTarget : 116);
    const Rect open = rect.cutRight(narrow ? theme::touchTarget : 116);
    if (!scene.welcoming())
        drawDemoButton(scene, rect.cutRight(narrow ? theme::touchTarget : 144), Look::Quiet, narrow);
    scene.widgets.button(open, {"Open file", Icon::Folder, Look::Quiet, narrow, !scene.session.canStartTake()},
                         [&scene] { scene.session.openFile(); });
    scene.widgets.button(myVoice, {"My voice", Icon::Person, Look::Quiet, narrow, !scene.session.canStartTake()},
                         [&scene] {
                             scene.session.pause();
                             scene.dialog = Dialog::MyVoice;
                         });
    rect.cutRight(narrow ? 6 : 20);
    drawInputMeter(scene, rect.cutRight(std::min(rect.width, narrow ? 102.0F : 168.0F)));
}

}  // namespace cantoscope::ui
