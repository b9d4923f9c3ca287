// The parts of the screen. Each draws itself into the rectangle it is given, and keeps no state.
#pragma once

#include "ui/spectrogram/column_ring.h"
#include "ui/state/gestures.h"
#include "ui/state/preferences.h"
#include "ui/widgets/widgets.h"

namespace cantoscope::ui {

/// What views draw with and from. It outlives every frame, so actions may capture it.
struct Scene {
    Painter& paint;
    Widgets& widgets;
    Session& session;
    Viewport& viewport;
    Gestures& gestures;
    Preferences preferences;
    bool touch = false;
    bool fileOverPage = false;

    // Left by the views of the last frame.
    GestureAreas areas;
    std::optional<SpectrogramPicture> spectrogram;

    bool hasTake() const { return session.origin().source != TakeSource::None; }
    /// Whether the plot invites the user to start.
    bool welcoming() const { return !hasTake() && session.activity() == Activity::Idle; }
};

/// Lays out and draws everything.
void drawScreen(Scene& scene, Rect screen);

void drawHeader(Scene& scene, Rect rect);
void drawTransport(Scene& scene, Rect rect);
void drawDemoButton(Scene& scene, Rect rect, Look look, bool iconOnly);

void drawNoteCard(Scene& scene, Rect rect);
void drawRegisterCard(Scene& scene, Rect rect);
void drawSummaryCard(Scene& scene, Rect rect);
inline constexpr float viewOptionsHeight = 3 * theme::touchTarget + 16;
void drawViewOptions(Scene& scene, Rect rect);
/// `foldsOptions` adds the button that unfolds the view options.
void drawPlotToolbar(Scene& scene, Rect rect, bool foldsOptions);
/// Draws a card's ground and caption; returns the room inside.
Rect drawCard(Painter& paint, Rect rect, std::string_view caption = {});
/// Whether a card has room for its full form.
inline bool isRoomy(Rect card) { return card.height >= 190; }

void drawPlot(Scene& scene, Rect rect);
void drawNoteGrid(Painter& paint, const PlotScale& scale);
/// `sung` lights up a key.
void drawNoteAxis(Painter& paint, Rect rect, const PlotScale& scale, Hertz sung);
void drawTimeRuler(Painter& paint, Rect rect, const PlotScale& scale);
void drawContour(Painter& paint, const PlotScale& scale, Frames frames);
/// The markers, their dotted line and the mean fill `scale.rect`.
void drawRegisterMarkers(Scene& scene, const PlotScale& scale);
/// `area` is the plot with its lane.
void drawPointerReading(Scene& scene, const PlotScale& scale, Rect area);

/// The welcome, the wait for the microphone, or the progress of a file.
void drawPlotOverlay(Scene& scene, Rect plot);
void drawNotices(Scene& scene, Rect plot);
void drawDropHint(Scene& scene, Rect screen);

}  // namespace cantoscope::ui
