// The bottom bar: record, play, loop, the clock and an overview of the whole take.
#include "ui/state/wording.h"
#include "ui/views/sound/sound_views.h"

namespace cantoscope::ui {
namespace {

void drawTransportButtons(Scene& scene, Rect rect) {
    Session& session = scene.session;
    const Rect speed = rect.cutRight(48, 6);
    const bool tight = rect.width < 330;
    const Rect loop = rect.cutRight(tight ? 48 : 100, 6);
    const Rect play = rect.cutRight(rect.width < 184 ? 48 : std::floor(rect.width / 2) - 10, 6);
    const bool recording = session.recording();
    const bool playing = session.playing();
    scene.widgets.button(rect,
                         {.name = recording ? "Stop" : "Record",
                          .icon = recording ? Icon::Stop : Icon::Record,
                          .look = Look::Record,
                          .disabled = !recording && !session.canStartTake(),
                          .id = "record"},
                         [&session] { session.toggleRecording(); });
    scene.widgets.button(play,
                         {.name = playing ? "Pause" : "Play",
                          .icon = playing ? Icon::Pause : Icon::Play,
                          .iconOnly = play.width < 60,
                          .disabled = !session.canPlay(),
                          .id = "play"},
                         [&session] { session.togglePlayback(); });
    scene.widgets.button(loop,
                         {.name = "Loop",
                          .icon = Icon::Loop,
                          .iconOnly = tight,
                          .disabled = !session.canPlay(),
                          .checked = session.looping()},
                         [&session] { session.toggleLoop(); });
    drawSpeedButton(scene, speed);
}

void drawClock(Scene& scene, Rect rect) {
    const Session& session = scene.session;
    const bool arriving = session.arriving() != nullptr;
    const std::string position = clockText(arriving ? 0 : session.position(), 1);
    const std::string length = clockText(session.duration(), 1);
    const bool growing = session.recording() || arriving;
    const char* activity = arriving ? "opening" : "recording";
    scene.widgets.describe(rect, Role::Status, "Position", growing ? position : position + " / " + length);
    const Colour colour = scene.hasTake() && !arriving ? theme::text : theme::faintText;
    rect = rect.centred(rect.width, 38);
    scene.paint.text(rect.cutTop(22), position, Font::Heading, colour);
    scene.paint.text(rect, growing ? activity : "of " + length, Font::Caption,
                     session.recording() ? theme::head : theme::quietText);
}

void drawLoudnessBars(Scene& scene, const PlotScale& scale) {
    constexpr float barPitch = 3;
    constexpr Decibels depth = 36;
    const Decibels loudest = std::max(scene.session.summary().loudest(), -50.0F);
    const int64_t framesPerBar = std::max<int64_t>(1, frameAt(barPitch * scale.secondsPerPixel()));
    for (Rect rest = scale.rect; rest.width >= barPitch;) {
        const Rect bar = rest.cutLeft(barPitch);
        const Frames stretch = framesFrom(scene.session.frames(), frameAt(scale.timeAt(bar.x)), framesPerBar);
        if (stretch.empty()) break;
        const Glance glance = glanceAt(stretch);
        const float score = scene.session.summary().lastingAccompaniment() ? notJudged : glance.registerScore;
        const float strength = std::clamp(1 + (glance.level - loudest) / depth, 0.0F, 1.0F);
        scene.paint.fill(bar.centred(2, 2 + strength * strength * (bar.height - 20)),
                         faded(theme::ofRegister(score, theme::faintText), 0.85F));
    }
}

void drawOverview(Scene& scene, Rect rect) {
    Session& session = scene.session;
    Painter& paint = scene.paint;
    paint.fill(rect, theme::panel, 10);
    rect = rect.inset(10, 0);
    scene.areas.overview = rect;
    const auto tenths = [](Seconds time) { return std::round(10 * time) / 10; };
    const Seconds length = session.canPlay() ? session.duration() : 0;
    scene.widgets.slider(rect, "Playback position", clockText(std::min(session.position(), length), 1),
                         {tenths(std::min(session.position(), length)), 0, tenths(length), 0.1}, !session.canPlay(),
                         [&session](double time) { session.seek(time); });
    // The plot may be showing the start of the take that will replace this one.
    if (session.duration() <= 0 || session.arriving() != nullptr)
        return paint.fill(rect.centred(rect.width, 2), theme::raised);

    const TimeRange view = scene.viewport.time();
    const PlotScale scale{rect, {0, session.recording() ? view.high : session.duration()}};
    const auto band = [&](TimeRange time) {
        const float left = scale.xOf(time.low);
        return Rect{left, rect.y + 3, std::max(2.0F, std::min(scale.xOf(time.high), rect.right()) - left),
                    rect.height - 6};
    };
    if (view.size() < 0.99 * scale.time.size()) {
        paint.fill(band(view), faded(theme::text, 0.07F), 4);
        paint.outline(band(view), theme::outline, 4);
    }
    if (const auto selection = scene.gestures.shownSelection())
        paint.fill(band(*selection), faded(theme::accent, 0.22F));
    drawLoudnessBars(scene, scale);
    for (const CommentMark& comment : scene.details.comments) {
        if (!session.isolated()) paint.fill(band(comment.span).cutBottom(3), theme::comment, 1);
    }
    if (!session.recording())
        paint.fill({scale.xOf(session.position()) - 1, rect.y + 2, 2, rect.height - 4}, theme::text, 1);
}

}  // namespace

void drawTransport(Scene& scene, Rect rect) {
    const bool twoRows = rect.height > 2 * theme::touchTarget;
    const float width = rect.width;
    Rect buttons = twoRows ? rect.cutBottom(48, 8) : rect.cutLeft(width < 700 ? 252 : (width < 1000 ? 296 : 400), 12);
    const float shareWidth = width < (twoRows ? 420 : 800) ? 48 : 96;
    const Rect share = (twoRows ? buttons : rect).cutRight(shareWidth, 6);
    drawTransportButtons(scene, buttons);
    rect.cutLeft(4);
    drawClock(scene, rect.cutLeft(scene.session.duration() < 600 ? 68 : 84));
    drawTakeButtons(scene, rect, width >= 1300);
    drawOverview(scene, rect);
    drawShareButton(scene, share);
}

}  // namespace cantoscope::ui
