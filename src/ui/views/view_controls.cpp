// The controls that change how the take is shown.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawZoomButtons(Scene& scene, Rect rect, const std::string& axis, const std::function<void(float)>& zoom) {
    const float width = (rect.width - 32) / 2;
    scene.widgets.button(rect.cutLeft(width), {"Zoom out: " + axis, Icon::Minus, Look::Quiet, true},
                         [zoom] { zoom(1 / zoomStep); });
    scene.widgets.button(rect.cutRight(width), {"Zoom in: " + axis, Icon::Plus, Look::Quiet, true},
                         [zoom] { zoom(zoomStep); });
    scene.paint.text(rect, axis, Font::Caption, theme::quietText, Align::Centre);
}

void drawTakeTitle(Scene& scene, Rect rect, bool onPlot) {
    const TakeOrigin& origin = scene.session.origin();
    std::string title = origin.fileName;
    if (origin.source == TakeSource::Demo) title = "Demo: a synthesised voice";
    if (origin.source == TakeSource::Microphone) title = scene.session.recording() ? "Listening" : "Your take";
    if (title.empty()) return;
    const Rect label = rect.cutLeft(std::min(rect.width, scene.paint.textWidth(title, Font::Label)), 16);
    if (onPlot) scene.paint.fill(label.inset(-7, 0), faded(theme::panel, 0.94F), 6);
    scene.widgets.describe(label, Role::Status, "Take", title);
    scene.paint.text(label, title, Font::Label, origin.source == TakeSource::Demo ? theme::accent : theme::text);

    const std::string_view hint =
        scene.touch ? "Tap to read, pinch to zoom" : "Point to read, drag to select, scroll to zoom";
    if (!onPlot && scene.session.canPlay() && scene.paint.textWidth(hint, Font::Caption) < rect.width) {
        scene.paint.text(rect, hint, Font::Caption, theme::quietText);
    }
}

}  // namespace

void drawPlotToolbar(Scene& scene, Rect rect, bool foldsOptions) {
    Viewport& viewport = scene.viewport;
    const float toolsWidth = std::min(rect.width, (foldsOptions ? 7 : 6) * theme::touchTarget + 64);
    // Without room for a title beside the tools, it stands on the plot.
    const bool crowded = rect.width - toolsWidth < 190;
    Rect tools = crowded ? rect : rect.cutRight(toolsWidth, theme::gap);
    const Rect& plot = scene.areas.plot;
    drawTakeTitle(scene, crowded ? Rect{plot.x + 12, plot.y + 5, plot.width - 24, 24} : rect.inset(2, 0), crowded);

    const float size = (toolsWidth - 64) / (foldsOptions ? 7 : 6);
    drawZoomButtons(scene, tools.cutLeft(2 * size + 32), "time",
                    [&viewport](float factor) { viewport.zoomTime(factor); });
    drawZoomButtons(scene, tools.cutLeft(2 * size + 32), "pitch",
                    [&viewport](float factor) { viewport.zoomPitch(factor); });
    tools.cutLeft(tools.width - (foldsOptions ? 3 : 2) * size);
    scene.widgets.button(tools.cutLeft(size), {"Show the whole take", Icon::Fit, Look::Quiet, true},
                         [&viewport] { viewport.fit(); });
    scene.widgets.button(tools.cutLeft(size),
                         {"Follow the voice", Icon::Follow, Look::Quiet, true, false, viewport.followsVoice()},
                         [&viewport] { viewport.toggleFollowing(); });
    if (!foldsOptions) return;
    bool& open = scene.preferences.optionsOpen;
    scene.widgets.button(tools, {"View options", Icon::Options, Look::Quiet, true, false, open},
                         [&open] { open = !open; });
}

void drawViewOptions(Scene& scene, Rect rect) {
    Preferences& preferences = scene.preferences;
    const Rect inside = drawCard(scene.paint, rect);
    Rect rows{inside.x, rect.y + 8, inside.width, rect.height - 16};
    const auto row = [&](const std::string& name, std::initializer_list<const char*> options, auto& value) {
        using Value = std::remove_reference_t<decltype(value)>;
        Rect line = rows.cutTop(theme::touchTarget);
        scene.widgets.choice(line.cutRight(std::min(156.0F, line.width - 60)), name, options, static_cast<int>(value),
                             [&value](int index) { value = static_cast<Value>(index); });
        scene.paint.text(line, name, Font::Body, theme::quietText);
    };
    row("Gauge", {"Dial", "Bar"}, preferences.gaugeStyle);
    row("Markers", {"Lane", "On plot"}, preferences.markerPlace);
    row("Mean", {"Hide", "Show"}, preferences.showMean);
}

}  // namespace cantoscope::ui
