// The air flow through the vocal folds over one cycle, or the nine figures that describe it.
#include "ui/state/wording.h"
#include "ui/views/voice/panels.h"

namespace cantoscope::ui {
namespace {

void drawPulse(Painter& paint, Rect room, const GlottalPulse& pulse) {
    Rect plot = room.inset(10, 4);
    const Rect labels = plot.cutBottom(18, 2);
    plot.cutTop(10);
    std::array<Point, pulsePoints> points;
    for (size_t i = 0; i < pulsePoints; ++i) {
        points[i] = {plot.x + plot.width * static_cast<float>(i) / (pulsePoints - 1),
                     plot.bottom() - pulse[i] * plot.height};
    }
    for (size_t i = 1; i < pulsePoints; ++i) {
        const float top = (points[i - 1].y + points[i].y) / 2;
        paint.fill({points[i - 1].x, top, points[i].x - points[i - 1].x, plot.bottom() - top},
                   faded(theme::trace, 0.14F));
    }
    paint.fill({plot.x, plot.bottom(), plot.width, 1}, theme::outline);
    paint.fill({points[pulseClosure].x - 0.5F, plot.y, 1, plot.height + 3}, faded(theme::accent, 0.7F));
    paint.line(points, theme::trace, 2.2F);
    paint.text(labels, "one cycle", Font::Caption, theme::quietText);
    paint.text(labels, "closure", Font::Caption, theme::accent, Align::Right);
}

void drawGlottalFigures(Scene& scene, Rect room, const GlottalParameters& parameters) {
    room = room.inset(10, 3);
    const float height = room.height / glottalParameterCount;
    for (size_t i = 0; i < glottalParameterCount; ++i) {
        const auto& [symbol, name, unit] = glottalParameterNames[i];
        const std::string value = decimalText(parameters.values[i], 2) + (unit.empty() ? "" : " ") + std::string(unit);
        Rect row = room.cutTop(height);
        scene.widgets.describe(row, Role::Status, std::string(name), value);
        scene.paint.text(row.cutLeft(38), symbol, Font::CaptionBold, theme::text);
        scene.paint.text(row.cutRight(unit.empty() ? 36 : 56), value, Font::CaptionBold, theme::trace, Align::Right);
        scene.paint.text(row, name, Font::Caption, theme::quietText);
    }
}

}  // namespace

void drawPulsePanel(Scene& scene, Rect rect, const VoicePicture& picture) {
    const auto& pulse = picture.source.pulse;
    const auto& parameters = picture.source.parameters;
    bool& showFigures = scene.preferences.showGlottalFigures;
    const bool narrow = rect.width < 260;
    const std::string reading = parameters
                                    ? "open for " + percentText((*parameters)[GlottalParameter::Oq1]) + " of the cycle"
                                    : whyUnmeasured(scene, picture, highestPitchForPulse, "the pulse");
    const float buttonWidth = narrow ? theme::touchTarget : 76;
    const auto room = drawVoicePanel(
        scene, rect, {"Glottal pulse", "Estimated air flow through the folds", reading, !pulse}, buttonWidth - 4);
    scene.widgets.button({rect.right() - buttonWidth - 4, rect.y + 2, buttonWidth, theme::touchTarget},
                         {"Figures", narrow ? Icon::List : Icon::None, Look::Quiet, narrow, false, showFigures},
                         [&showFigures] { showFigures = !showFigures; });
    if (!room || !pulse || !parameters) return;
    showFigures ? drawGlottalFigures(scene, *room, *parameters) : drawPulse(scene.paint, *room, *pulse);
}

}  // namespace cantoscope::ui
