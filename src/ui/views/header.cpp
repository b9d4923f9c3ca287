// The top bar: the name, the views, the input meter, and the ways to open a take.
#include "ui/state/wording.h"
#include "ui/views/tools.h"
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

void drawPages(Scene& scene, Rect rect) {
    Page& page = scene.preferences.page;
    scene.widgets.tabs(rect, "View", {"Sing", "Voice", "Exercises", "Progress"}, static_cast<int>(page),
                       [&page](int index) { page = static_cast<Page>(index); });
}

}  // namespace

void drawHeader(Scene& scene, Rect rect) {
    constexpr float finger = theme::touchTarget;
    const float width = rect.width;
    const bool labelled = width >= 1380;
    rect = rect.centred(width, finger);
    if (width >= 900) drawLogo(scene.paint, rect.cutLeft(28, 8));
    if (width >= 1100) scene.paint.text(rect.cutLeft(116, 12), "Cantoscope", Font::Heading, theme::text);
    drawPages(scene, rect.cutLeft(width >= 1200 ? 316 : 264));
    drawTakesButton(scene, rect.cutLeft(width >= 1200 ? 68 : 56, 4), Icon::None);
    if (width >= 700) drawModeChoice(scene, rect.cutLeft(labelled ? 200 : 168));
    if (width >= 760) drawTool(scene, rect.cutLeft(labelled ? 100 : finger), Tool::Isolate);

    std::vector<std::pair<Tool, float>> tools{{Tool::OpenFile, labelled ? 116 : finger}};
    if (width >= 760) tools.emplace_back(Tool::MyVoice, labelled ? 116 : finger);
    if (width >= 860) tools.emplace_back(Tool::Settings, finger);
    tools.emplace_back(Tool::More, finger);
    float toolsWidth = 0;
    for (const auto& each : tools) toolsWidth += each.second;
    Rect right = rect.cutRight(toolsWidth, 6);
    drawInputMeter(scene, rect.cutRight(std::min(rect.width - 6, 132.0F)));
    for (const auto& [tool, size] : tools) drawTool(scene, right.cutLeft(size), tool);
}

void drawNarrowHeader(Scene& scene, Rect rect) {
    const Rect more = rect.cutRight(theme::touchTarget);
    if (rect.width >= 340) drawLogo(scene.paint, rect.cutLeft(28, 8));
    drawPages(scene, rect.cutLeft(std::min(rect.width, 340.0F)));
    drawTool(scene, more, Tool::More);
}

void drawNarrowTakeBar(Scene& scene, Rect rect) {
    drawModeChoice(scene, rect.cutLeft(168, 8));
    const Rect open = rect.cutRight(theme::touchTarget);
    const Rect takes = rect.cutRight(rect.width < 130 ? theme::touchTarget : 84);
    drawInputMeter(scene, rect.cutLeft(std::min(rect.width, 102.0F)));
    drawTakesButton(scene, takes, Icon::Library);
    drawTool(scene, open, Tool::OpenFile);
}

}  // namespace cantoscope::ui
