// The parts of the screen. Each draws itself into the rectangle it is given, and keeps no state.
#pragma once

#include "ui/views/scene.h"

namespace cantoscope::ui {

/// Lays out and draws everything.
void drawScreen(Scene& scene, Rect screen);

void drawHeader(Scene& scene, Rect rect);
/// The header of a narrow screen: the views, and under them what belongs to the take.
void drawNarrowHeader(Scene& scene, Rect rect);
void drawNarrowTakeBar(Scene& scene, Rect rect);
/// Cuts a bar from the top of `room` while a band is being chosen or isolated sound is shown.
void drawIsolationBar(Scene& scene, Rect& room);
void drawTransport(Scene& scene, Rect rect);

/// Hands over to the page, which shows the library's dialogs as real text.
void askLibrary(Scene& scene, command::LibraryAction action);
void drawTakesButton(Scene& scene, Rect rect, Icon icon);
void drawShareButton(Scene& scene, Rect rect);
/// Cuts Save, Comments and Edit from the right of `room`.
void drawTakeButtons(Scene& scene, Rect& room, bool labelled);
/// Cuts a lane from the bottom of `room` if the take has comments.
Rect cutCommentLane(const Scene& scene, Rect& room);
void drawCommentMarks(Scene& scene, const PlotScale& scale, Rect lane);

void drawNoteCard(Scene& scene, Rect rect);
void drawRegisterCard(Scene& scene, Rect rect);
void drawVowelCard(Scene& scene, Rect rect);
void drawVibratoCard(Scene& scene, Rect rect);
/// Note, register and vowel on one line, where there is no room for their cards.
void drawReadingStrip(Scene& scene, Rect rect);
void drawSummaryCard(Scene& scene, Rect rect);
/// Cuts the unfolded options from `room`, or nothing. They hold the zoom buttons where the toolbar has no room.
Rect cutViewOptions(const Scene& scene, Rect& room, bool narrow, float gap);
void drawViewOptions(Scene& scene, Rect rect);
void drawPlotToolbar(Scene& scene, Rect rect);
/// Draws a card's ground and caption; returns the room inside.
Rect drawCard(Painter& paint, Rect rect, std::string_view caption = {});
/// Whether a card has room for its full form.
inline bool isRoomy(Rect card) { return card.height >= 190; }

void drawPlot(Scene& scene, Rect rect);
void drawArrivingPlot(Scene& scene, Rect rect, const Take& take);
/// Enough for the keys and the longest name, beside a plot of this width.
float noteAxisWidth(const Painter& paint, float plotWidth);
void drawNoteGrid(Painter& paint, const PlotScale& scale);
/// `sung` lights up a key.
void drawNoteAxis(Painter& paint, Rect rect, const PlotScale& scale, Hertz sung);
void drawTimeRuler(Painter& paint, Rect rect, const PlotScale& scale);
/// Without `byRegister`, it is drawn in one colour.
void drawContour(Painter& paint, const PlotScale& scale, Frames frames, bool byRegister);
/// Thin and faint: the pitch of the app's own sound, which is not among the frames.
void drawOwnContour(Scene& scene, const PlotScale& scale);
void drawNoteBars(Scene& scene, const PlotScale& scale);
/// Names, cents and vibrato marks, which lie over the contour.
void drawNoteLabels(Scene& scene, const PlotScale& scale);
/// The band being chosen.
void drawBand(Scene& scene, const PlotScale& scale);
/// The markers, their dotted line and the mean fill `scale.rect`.
void drawRegisterMarkers(Scene& scene, const PlotScale& scale);
/// In these two, `area` is the plot with its lane.
void drawRegisterBreaks(Scene& scene, const PlotScale& scale, Rect area);
void drawPointerReading(Scene& scene, const PlotScale& scale, Rect area);

void drawVoiceView(Scene& scene, Rect rect);

/// The welcome, the wait for the microphone, or the progress of a file.
void drawPlotOverlay(Scene& scene, Rect plot);
void drawNotices(Scene& scene, Rect plot);
void drawDropHint(Scene& scene, Rect screen);

void drawDialog(Scene& scene, Rect screen);
void fillMyVoiceDialog(Scene& scene, Sheet& sheet);
void fillTuningDialog(Scene& scene, Sheet& sheet);
void addTuningNote(Scene& scene, Sheet& sheet);
void fillIsolateDialog(Scene& scene, Sheet& sheet);
void fillProfilesDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog myVoiceDialog{"My voice", fillMyVoiceDialog};
inline constexpr Dialog tuningDialog{"Tune to my voice", fillTuningDialog};
inline constexpr Dialog isolateDialog{"Isolate", fillIsolateDialog};
inline constexpr Dialog profilesDialog{"Voice profiles", fillProfilesDialog};

}  // namespace cantoscope::ui
