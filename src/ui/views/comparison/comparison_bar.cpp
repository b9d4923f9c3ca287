// The bar over the plot while two takes are compared: the legend, playing in turn, and moving the other take.
#include "ui/views/comparison/comparison_views.h"

namespace cantoscope::ui {
namespace {

constexpr float comparisonFinger = theme::touchTarget;

void drawLegendLine(Scene& scene, Rect line, PartSource source, const std::string& title) {
    const bool other = source == PartSource::Other;
    const bool sounding = scene.comparison.overlay.sounding() == source;
    const Rect sample = line.cutLeft(26, 6);
    const std::array<Point, 2> ends{{{sample.x, sample.centre().y}, {sample.right(), sample.centre().y}}};
    other ? drawOtherPhrase(scene.paint, ends, sounding) : scene.paint.line(ends, theme::text, 3.5F);
    if (sounding) {
        const Rect sign = line.cutLeft(iconSize, 2);
        drawIcon(scene.paint, Icon::Play, sign.centre(), theme::accent);
    }
    scene.widgets.userText(line, other ? "Dashed line" : "Solid line", title,
                           sounding ? Font::CaptionBold : Font::Caption, sounding ? theme::accent : theme::text);
}

void drawComparisonLegend(Scene& scene, Rect rect) {
    const Overlay& overlay = scene.comparison.overlay;
    const std::string& file = scene.session.origin().fileName;
    const std::string& named = scene.details.title.empty() ? file : scene.details.title;
    const std::string title = named.empty() ? "Your take" : named;
    rect = rect.centred(rect.width, 40);
    const auto sounding = overlay.sounding();
    scene.widgets.announce({rect.x, rect.y, 1, 1}, Role::Status, "Sounding",
                           sounding ? (sounding == PartSource::Other ? overlay.title() : title) : "");
    drawLegendLine(scene, rect.cutTop(20), PartSource::Shown, title);
    drawLegendLine(scene, rect, PartSource::Other, overlay.title());
}

std::string alignmentWords(const Overlay& overlay) {
    const std::string moved = alignmentText(overlay.alignment());
    return "Dashed line: " + (moved.empty() ? "as it was sung" : moved);
}

/// Large enough to be seen at this zoom.
Seconds nudgeStep(const Viewport& viewport) {
    const Seconds shown = viewport.time().size();
    return shown < 3 ? 0.01 : (shown < 15 ? 0.05 : (shown < 60 ? 0.2 : 1));
}

void drawAdjustments(Scene& scene, Rect row) {
    Overlay& overlay = scene.comparison.overlay;
    // On the narrowest phones, seven fingers need the margins too.
    row = row.centred(std::max(row.width, 7 * comparisonFinger), row.height);
    const float gap = row.width < 7 * (comparisonFinger + 4) ? 0 : 4;
    const float width = std::clamp((row.width + gap) / 7 - gap, comparisonFinger, 120.0F);
    const bool roomy = width >= 104;
    const auto offer = [&](const char* name, Icon icon, const char* label, Widgets::Action action) {
        const bool iconOnly = !roomy && icon != Icon::None;
        scene.widgets.button(row.cutLeft(width, gap),
                             {.name = name, .icon = icon, .iconOnly = iconOnly, .label = label}, std::move(action));
    };
    const auto nudging = [&scene](double way) {
        return [&scene, way] { scene.comparison.overlay.nudge(way * nudgeStep(scene.viewport)); };
    };
    const auto transposing = [&overlay](int semitones) {
        return [&overlay, semitones] { overlay.transpose(semitones); };
    };
    offer("Other take earlier", Icon::Left, "Earlier", nudging(-1));
    offer("Other take later", Icon::Right, "Later", nudging(1));
    offer("Other take a semitone down", Icon::Down, "Semitone", transposing(-1));
    offer("Other take a semitone up", Icon::Up, "Semitone", transposing(1));
    offer("Other take an octave down", Icon::None, roomy ? "Octave down" : "-Oct", transposing(-12));
    offer("Other take an octave up", Icon::None, roomy ? "Octave up" : "+Oct", transposing(12));
    scene.widgets.button(row.cutLeft(width),
                         {.name = "Swap the takes", .disabled = !scene.session.canPlay(), .label = "Swap"},
                         [&overlay] { overlay.swap(); });
}

}  // namespace

Rect cutTeachingBar(Scene& scene, Rect& room, float height) {
    const Rect bar = room.cutTop(height + 8, 4);
    scene.paint.fill(bar, theme::panel, 10);
    return bar.inset(4, 4);
}

bool comparisonBarShown(const Scene& scene) {
    return scene.comparison.overlay.shown() ||
           (scene.comparison.assignments.onScreen() != nullptr && !scene.room.active());
}

void drawComparisonBar(Scene& scene, Rect& room) {
    Overlay& overlay = scene.comparison.overlay;

    if (!comparisonBarShown(scene)) return;
    if (!overlay.shown()) return drawAssignmentBar(scene, room);
    const bool narrow = room.width < 560;
    const float buttonsHeight = overlay.adjusting() ? 2 * comparisonFinger + 4 : comparisonFinger;
    Rect inside = cutTeachingBar(scene, room, buttonsHeight + 18);
    const Rect caption = inside.cutBottom(16, 2).inset(8, 0);
    scene.paint.text(caption, alignmentWords(overlay), Font::Caption, theme::otherTake);
    scene.widgets.announce(caption, Role::Status, "Alignment", alignmentWords(overlay));
    Rect row = inside.cutTop(comparisonFinger, 4);
    const Rect end = row.cutRight(comparisonFinger);
    const Rect adjust = row.cutRight(narrow ? comparisonFinger : 96, 4);
    const Rect turns = row.cutRight(narrow ? 84 : 136, 6);
    row.cutLeft(8);
    drawComparisonLegend(scene, row);

    const bool sounding = overlay.sounding().has_value();
    scene.widgets.button(turns,
                         {.name = "Hear in turn",
                          .icon = sounding ? Icon::Pause : Icon::Play,
                          .disabled = !scene.session.canPlay(),
                          .checked = sounding,
                          .label = narrow ? "In turn" : ""},
                         [&overlay] { overlay.toggleTurns(); });
    scene.widgets.button(adjust,
                         {"Align or swap", Icon::Options, Look::Quiet, narrow, false, overlay.adjusting(), "", "Align"},
                         [&overlay] { overlay.toggleAdjusting(); });
    scene.widgets.button(end, {"End the comparison", Icon::Close, Look::Quiet, true}, [&overlay] { overlay.end(); });
    if (overlay.adjusting()) drawAdjustments(scene, inside);
}

void startComparison(Scene& scene) {
    scene.preferences.page = Page::Sing;
    if (scene.room.previewing()) scene.room.close();
    scene.comparison.overlay.choose();
}

}  // namespace cantoscope::ui
