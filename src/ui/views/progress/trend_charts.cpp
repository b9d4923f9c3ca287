// Range, intonation and vibrato, week by week.
#include "ui/state/progress/progress_wording.h"
#include "ui/state/wording.h"
#include "ui/views/progress/progress_views.h"

namespace cantoscope::ui {
namespace {

struct TrendLine {
    std::string name;
    const practice::Weekly& values;
    Colour colour;
    /// Square points, so that two lines differ in more than colour.
    bool square = false;
};

struct TrendAxis {
    /// The ends are multiples of `step`, and at least `leastSpan` apart so that scatter does not look like change.
    float step;
    float leastSpan;
    std::function<std::string(float)> text;
};

std::optional<Range<float>> trendExtentOf(std::initializer_list<TrendLine> lines, const TrendAxis& axis) {
    std::optional<Range<float>> extent;
    for (const TrendLine& line : lines) {
        for (const float value : line.values) {
            if (!isJudged(value)) continue;
            const Range<float> before = extent.value_or(Range<float>{value, value});
            extent = {std::min(before.low, value), std::max(before.high, value)};
        }
    }
    if (!extent) return extent;
    const float margin = std::max(0.0F, axis.leastSpan - extent->size()) / 2;
    const float low = std::max(0.0F, axis.step * std::floor((extent->low - margin) / axis.step));
    return Range<float>{low, axis.step * std::ceil(std::max(extent->high, low + axis.leastSpan) / axis.step)};
}

void drawTrendPoint(Painter& paint, Point at, float radius, const TrendLine& line) {
    if (!line.square) return paint.disc(at, radius, line.colour);
    paint.fill({at.x - radius, at.y - radius, 2 * radius, 2 * radius}, line.colour);
}

/// Weeks without a value break the line.
void drawTrendLine(Painter& paint, Rect rect, Range<float> extent, const TrendLine& line) {
    const float weekWidth = rect.width / static_cast<float>(line.values.size());
    const auto pointOf = [&](size_t week) {
        return Point{rect.x + (static_cast<float>(week) + 0.5F) * weekWidth,
                     rect.bottom() - extent.fractionOf(line.values[week]) * rect.height};
    };
    for (size_t week = 0; week < line.values.size(); ++week) {
        if (!isJudged(line.values[week])) continue;
        if (week > 0 && isJudged(line.values[week - 1]))
            paint.line({pointOf(week - 1), pointOf(week)}, line.colour, 1.5F);
        drawTrendPoint(paint, pointOf(week), std::clamp(weekWidth / 3, 1.5F, 3.5F), line);
    }
}

/// The first and the last week at its ends, and the names of the lines between them.
void drawTrendFoot(Painter& paint, Rect rect, int firstWeek, std::initializer_list<TrendLine> lines) {
    const size_t weeks = lines.begin()->values.size();
    paint.text(rect, weekText(firstWeek, weeks > 40), Font::Caption, theme::faintText);
    paint.text(rect, "now", Font::Caption, theme::faintText, Align::Right);
    const auto widthOf = [&paint](const TrendLine& line) { return paint.textWidth(line.name, Font::Caption) + 22; };
    float width = 0;
    for (const TrendLine& line : lines) width += widthOf(line);
    rect.cutLeft(30);
    rect = rect.centred(width, rect.height);
    for (const TrendLine& line : lines) {
        Rect entry = rect.cutLeft(widthOf(line));
        drawTrendPoint(paint, entry.cutLeft(10, 3).centre(), 3.5F, line);
        paint.text(entry, line.name, Font::Caption, theme::quietText);
    }
}

void drawTrendChart(Scene& scene, Rect rect, const std::string& name, std::initializer_list<TrendLine> lines,
                    const TrendAxis& axis) {
    const auto extent = trendExtentOf(lines, axis);
    if (!extent) return;
    Painter& paint = scene.paint;
    const int firstWeek = scene.progress.report().trends.firstWeek;
    std::string words = name + " by week.";
    for (const TrendLine& line : lines) {
        const std::string weeks = weeklyText(firstWeek, line.values, axis.text);
        if (!weeks.empty()) words += " " + line.name + "." + weeks;
    }
    scene.widgets.describe(rect, Role::Image, words, "");

    Rect labels = rect.cutLeft(50, 6);
    drawTrendFoot(paint, rect.cutBottom(16, 2), firstWeek, lines);
    labels.height = rect.height;
    paint.text(labels.cutTop(16), axis.text(extent->high), Font::Caption, theme::quietText, Align::Right);
    paint.text(labels.cutBottom(16), axis.text(extent->low), Font::Caption, theme::quietText, Align::Right);
    paint.fill(rect, theme::well, 4);
    rect = rect.inset(0, 8);
    for (const float y : {rect.y, rect.bottom()}) paint.fill({rect.x, y - 0.5F, rect.width, 1}, theme::raised);
    for (const TrendLine& line : lines) drawTrendLine(paint, rect, *extent, line);
}

}  // namespace

void drawRangeTrend(Scene& scene, Rect rect) {
    const practice::Trends& trends = scene.progress.report().trends;
    drawTrendChart(scene, rect, "Range",
                   {{"Highest", trends.highest, theme::accent}, {"Lowest", trends.lowest, theme::trace, true}},
                   {1, 12, [](float note) { return notation::nameOf(static_cast<int>(std::lround(note))); }});
}

void drawIntonationTrend(Scene& scene, Rect rect) {
    const practice::Trends& trends = scene.progress.report().trends;
    drawTrendChart(scene, rect, "Cents off",
                   {{"Exercises", trends.targetError, theme::accent}, {"Free", trends.freeError, theme::trace, true}},
                   {5, 25, [](float cents) { return decimalText(cents, 0) + " ¢"; }});
}

void drawVibratoTrend(Scene& scene, Rect rect) {
    const practice::Trends& trends = scene.progress.report().trends;
    const Rect rate = rect.width > 440 ? rect.cutLeft((rect.width - 8) / 2, 8) : rect.cutTop((rect.height - 8) / 2, 8);
    drawTrendChart(scene, rate, "Vibrato rate", {{"Rate", trends.vibratoRate, theme::vibrato}},
                   {0.5F, 2, [](float hertz) { return decimalText(hertz, 1) + " Hz"; }});
    drawTrendChart(scene, rect, "Vibrato width", {{"Width", trends.vibratoExtent, theme::vibrato}},
                   {10, 40, [](float cents) { return "±" + decimalText(cents, 0) + " ¢"; }});
}

}  // namespace cantoscope::ui
