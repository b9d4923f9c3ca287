// The plot: spectrogram, contour and register lane on one time axis, with the cursor and the selection.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/comparison/comparison_views.h"
#include "ui/views/progress/progress_views.h"
#include "ui/views/room/room_views.h"
#include "ui/views/sound/sound_views.h"

namespace cantoscope::ui {
namespace {

/// The colour map follows the take's loudness, but never so far down that an empty room lights up.
Range<Decibels> spectrogramLevels(Scene& scene) {
    const Decibels top = scene.widgets.ease("loudest", std::max(scene.session.summary().loudest(), -48.0F));
    return {top - scene.settings.chosen().spectrogramDepth(), top};
}

void drawLaneLabels(Painter& paint, Rect rect) {
    rect = rect.inset(0, 3);
    rect.cutRight(5);
    paint.text(rect.cutTop(16), "head", Font::Caption, theme::head, Align::Right);
    paint.text(rect.cutBottom(16), "chest", Font::Caption, theme::chest, Align::Right);
    if (rect.height < 40) return paint.text(rect, "unsure", Font::Caption, theme::unsure, Align::Right);
    rect = rect.centred(rect.width, 28);
    paint.text(rect.cutTop(14), rect.width > 50 ? "mixed or" : "mixed,", Font::Caption, theme::unsure, Align::Right);
    paint.text(rect, "unsure", Font::Caption, theme::unsure, Align::Right);
}

/// Says why there are no markers, or veils those that cannot be trusted.
void drawRegisterCaveat(Scene& scene, Rect lane) {
    const Session& session = scene.session;
    const bool unreliable = session.timbreUnreliable();
    if (!unreliable && session.withheld() == Withheld::No) return;
    const std::string words =
        "Register is " + (unreliable ? "unreliable with accompaniment" : withheldText(session.withheld()));
    scene.paint.fill(lane, faded(theme::well, 0.75F));
    scene.paint.fill(lane.centred(scene.paint.textWidth(words, Font::Caption) + 16, 20), theme::well, 6);
    scene.widgets.describe(lane, Role::Status, "Register lane", words);
    scene.paint.text(lane, words, Font::Caption, unreliable ? theme::warning : theme::quietText, Align::Centre);
}

void drawSelection(Scene& scene, const PlotScale& scale, Rect area) {
    const auto selection = scene.gestures.shownSelection();
    if (!selection) return;
    const float left = std::max(scale.xOf(selection->low), area.x - 10);
    const float right = std::min(scale.xOf(selection->high), area.right() + 10);
    scene.paint.fill({left, area.y, right - left, area.height}, faded(theme::accent, 0.1F));
    for (const float x : {left, right}) {
        const Rect edge{x - 0.5F, area.y, 1, area.height};
        scene.paint.fill(edge, theme::accent);
        scene.paint.fill(edge.centred(6, 28), theme::accent, 3);
    }
    scene.widgets.describe({area.x, area.y, 1, 1}, Role::Status, "Selection",
                           clockText(selection->low, 2) + " to " + clockText(selection->high, 2));
}

void drawCursor(Scene& scene, const PlotScale& scale, Rect area) {
    const Session& session = scene.session;
    if (session.duration() <= 0 || !scale.time.contains(session.position())) return;
    const float x = scale.xOf(session.position());
    scene.paint.fill({x - 0.75F, area.y, 1.5F, area.height}, faded(theme::text, session.recording() ? 0.25F : 0.9F));
    if (!session.recording()) scene.paint.triangle({x - 6, area.y}, {x + 6, area.y}, {x, area.y + 8}, theme::text);

    const Frames here = framesFrom(session.frames(), frameAt(session.position()), 1);
    if (here.empty() || !here[0].voiced()) return;
    const Point at{x, scale.yOf(notation::noteOf(here[0].f0))};
    if (!scale.rect.contains(at)) return;
    const Colour colour = theme::ofRegister(
        session.timbreUnreliable() ? notJudged : steadyRegister(session.frames(), frameAt(session.position())));
    scene.paint.disc(at, 12, faded(colour, 0.3F));
    scene.paint.disc(at, 6.5F, theme::text);
    scene.paint.disc(at, 4.5F, colour);
}

}  // namespace

void drawPlot(Scene& scene, Rect rect) {
    if (const Take* arriving = scene.session.arriving()) return drawArrivingPlot(scene, rect, *arriving);
    Painter& paint = scene.paint;
    const Session& session = scene.session;
    const bool previewing = scene.room.previewing();
    // On a low plot the lanes give way to the pitch.
    const bool withLane = !previewing && rect.height >= 128 && scene.preferences.markerPlace == MarkerPlace::Lane;
    Rect axis = rect.cutLeft(noteAxisWidth(paint, rect.width));
    const Rect commentLane = previewing || rect.height < 160 ? Rect{} : cutCommentLane(scene, rect);
    const Rect ruler = rect.cutBottom(22);
    const Rect area = rect;
    const bool judged = session.withheld() == Withheld::No;
    const float laneHeight = judged ? std::clamp(std::round(0.2F * rect.height), 52.0F, 140.0F) : 24;
    const Rect lane = withLane ? rect.cutBottom(laneHeight, 6) : Rect{};
    const Rect noteAxis = axis.cutTop(rect.height);
    scene.areas = {rect, lane, noteAxis, ruler, scene.areas.overview};

    const PlotScale scale{rect, scene.viewport.time(), scene.viewport.notes()};
    scene.widgets.describe(area, Role::Image, "Spectrogram with pitch contour and register markers", "");
    scene.spectrogram = SpectrogramPicture{rect, scale.time, scale.notes, spectrogramLevels(scene)};
    drawNoteAxis(paint, noteAxis, scale, previewing ? 0 : session.shownPitch());
    drawKeyboard(scene, noteAxis, scale);
    drawTimeRuler(paint, ruler, scale);
    if (previewing) {
        drawExercisePreview(scene, scale);
        return drawSoundBadge(scene, rect);
    }

    paint.pushClip(rect);
    drawNoteGrid(paint, scale);
    drawTargets(scene, scale);
    drawOtherTake(scene, scale);
    if (!scene.room.active()) drawNoteBars(scene, scale);
    drawContour(paint, scale, session.frames(), judged && !session.summary().lastingAccompaniment());
    drawOwnSound(scene, scale);
    drawOwnContour(scene, scale);
    drawBand(scene, scale);
    paint.popClip();
    if (withLane) {
        paint.fill(lane, theme::well);
        if (judged) drawLaneLabels(paint, {axis.x, lane.y, axis.width, lane.height});
    }
    paint.pushClip(area);
    if (judged) drawRegisterMarkers(scene, {withLane ? lane : rect, scale.time});
    drawRegisterCaveat(scene, withLane ? lane : Rect{rect}.cutBottom(24));
    drawSelection(scene, scale, area);
    drawCursor(scene, scale, area);
    paint.pushClip(rect);
    scene.room.active() ? drawTargetLabels(scene, scale) : drawNoteLabels(scene, scale);
    paint.popClip();
    drawRegisterBreaks(scene, scale, area);
    drawPointerReading(scene, scale, area);
    drawGuidanceMarks(scene, scale, area);
    paint.popClip();
    drawCommentMarks(scene, scale, commentLane);
    drawSoundBadge(scene, rect);
}

}  // namespace cantoscope::ui
