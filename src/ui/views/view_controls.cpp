// The controls that change how the take is shown.
#include "ui/views/tools.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

constexpr float zoomWidth = 2 * theme::touchTarget + 32;
/// A narrower toolbar leaves the zoom buttons to the view options.
constexpr float widthForZoom = 540;

void drawZoomButtons(Scene& scene, Rect rect) {
    Viewport& viewport = scene.viewport;
    const auto pair = [&](Rect place, const std::string& axis, const std::function<void(float)>& zoom) {
        scene.widgets.button(place.cutLeft(theme::touchTarget), {"Zoom out: " + axis, Icon::Minus, Look::Quiet, true},
                             [zoom] { zoom(1 / zoomStep); });
        scene.widgets.button(place.cutRight(theme::touchTarget), {"Zoom in: " + axis, Icon::Plus, Look::Quiet, true},
                             [zoom] { zoom(zoomStep); });
        scene.paint.text(place, axis, Font::Caption, theme::quietText, Align::Centre);
    };
    pair(rect.cutLeft(zoomWidth), "time", [&viewport](float factor) { viewport.zoomTime(factor); });
    pair(rect.cutRight(zoomWidth), "pitch", [&viewport](float factor) { viewport.zoomPitch(factor); });
}

void drawTakeTitle(Scene& scene, Rect rect, bool onPlot) {
    const TakeOrigin& origin = scene.session.origin();
    std::string title = origin.fileName;
    if (origin.source == TakeSource::Demo) title = "Demo: a synthesised voice";
    if (origin.source == TakeSource::Microphone) title = scene.session.recording() ? "Listening" : "Your take";
    if (!scene.details.title.empty()) title = scene.details.title;
    if (title.empty()) return;
    const auto label = [&](Rect& room, const std::string& name, const std::string& words, Font font, Colour colour) {
        const Rect place = room.cutLeft(std::min(room.width, scene.widgets.userTextWidth(words, font)), 16);
        if (onPlot) scene.paint.fill(place.inset(-7, 0), faded(theme::panel, 0.94F), 6);
        scene.widgets.userText(place, name, words, font, colour);
    };
    Rect secondLine{rect.x, rect.bottom() + 4, rect.width, rect.height};
    const std::string& singer = scene.profiles.suggestion();
    // Where both do not fit on the line, the title gives way to the singer's name.
    const float singerWidth = singer.empty() || onPlot ? 0 : scene.widgets.userTextWidth(singer, Font::Body) + 16;
    Rect titleRoom = rect;
    titleRoom.width = std::max(rect.width - singerWidth, rect.width / 4);
    label(titleRoom, "Take", title, Font::Label, origin.source == TakeSource::Demo ? theme::accent : theme::text);
    rect.cutLeft(titleRoom.x - rect.x);
    if (!singer.empty()) label(onPlot ? secondLine : rect, "Singer", singer, Font::Body, theme::text);

    if (!onPlot && scene.session.reanalysing())
        return scene.paint.text(rect, "Analysing again…", Font::Caption, theme::accent);
    const std::string_view hint =
        scene.touch ? "Tap to read, pinch to zoom" : "Point to read, drag to select, scroll to zoom";
    if (!onPlot && scene.session.canPlay() && !scene.picker.band() &&
        scene.paint.textWidth(hint, Font::Caption) < rect.width) {
        scene.paint.text(rect, hint, Font::Caption, theme::quietText);
    }
}

}  // namespace

void drawPlotToolbar(Scene& scene, Rect rect) {
    Viewport& viewport = scene.viewport;
    constexpr float size = theme::touchTarget;
    const bool withZoom = rect.width >= widthForZoom;
    std::vector<Tool> shown{Tool::Drone};
    if (rect.width >= 800) shown.insert(shown.end(), {Tool::Compare, Tool::Assign});
    Rect tools = rect.cutRight(static_cast<float>(shown.size() + 3) * size + (withZoom ? 2 * zoomWidth : 0), 8);
    // Without room for a title beside the tools, it stands on the plot.
    const bool crowded = rect.width < 160;
    const Rect& plot = scene.areas.plot;
    drawTakeTitle(scene, crowded ? Rect{plot.x + 12, plot.y + 5, plot.width - 24, 24} : rect.inset(2, 0), crowded);

    for (const Tool tool : shown) drawTool(scene, tools.cutLeft(size), tool);
    if (withZoom) drawZoomButtons(scene, tools.cutLeft(2 * zoomWidth));
    scene.widgets.button(tools.cutLeft(size), {"Show the whole take", Icon::Fit, Look::Quiet, true},
                         [&viewport] { viewport.fit(); });
    scene.widgets.button(tools.cutLeft(size),
                         {"Follow the voice", Icon::Follow, Look::Quiet, true, false, viewport.followsVoice()},
                         [&viewport] { viewport.toggleFollowing(); });
    bool& open = scene.preferences.optionsOpen;
    scene.widgets.button(tools, {"View options", Icon::Options, Look::Quiet, true, false, open},
                         [&open] { open = !open; });
}

Rect cutViewOptions(const Scene& scene, Rect& room, bool narrow, float gap) {
    if (!scene.preferences.optionsOpen) return {};
    const float height = (room.width < widthForZoom ? 4 : 3) * theme::touchTarget + 16;
    return (narrow ? room.cutTop(height, gap) : room.cutRight(276, gap)).cutTop(height);
}

void drawViewOptions(Scene& scene, Rect rect) {
    Preferences& preferences = scene.preferences;
    const Rect inside = drawCard(scene.paint, rect);
    Rect rows{inside.x, rect.y + 8, inside.width, rect.height - 16};
    const auto row = [&](const std::string& name, const std::vector<std::string>& options, auto& value) {
        using Value = std::remove_reference_t<decltype(value)>;
        Rect line = rows.cutTop(theme::touchTarget);
        scene.widgets.choice(line.cutRight(std::min(156.0F, line.width - 60)), name, options, static_cast<int>(value),
                             [&value](int index) { value = static_cast<Value>(index); });
        scene.paint.text(line, name, Font::Body, theme::quietText);
    };
    row("Gauge", {"Dial", "Bar"}, preferences.gaugeStyle);
    row("Markers", {"Lane", "On plot"}, preferences.markerPlace);
    row("Mean", {"Hide", "Show"}, preferences.showMean);
    if (rows.height >= theme::touchTarget) drawZoomButtons(scene, rows);
}

}  // namespace cantoscope::ui
