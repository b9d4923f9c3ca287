// The other take's pitch: a dashed line on a ribbon, which still shows where the take on screen lies right over it.
#include "ui/views/comparison/comparison_views.h"

namespace cantoscope::ui {
namespace {

constexpr float otherDashPeriod = 10;
constexpr float otherDashLength = 6;

}  // namespace

void drawOtherPhrase(Painter& paint, std::span<const Point> points, bool sounding) {
    if (points.empty()) return;
    const Colour ribbon = faded(theme::otherTake, sounding ? 0.6F : 0.34F);
    if (points.size() == 1) return paint.disc(points[0], 4, ribbon);
    paint.line(points, faded(theme::well, 0.6F), 13);
    paint.line(points, ribbon, 13);
    float along = 0;
    for (size_t i = 1; i < points.size(); ++i) {
        const Point from = points[i - 1];
        const Point to = points[i];
        const float length = std::hypot(to.x - from.x, to.y - from.y);
        const auto at = [&](float distance) {
            const float share = std::clamp(distance / length, 0.0F, 1.0F);
            return Point{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
        };
        // A stretch that is longer than this lies mostly off the plot.
        const float drawn = std::min(length, 1000.0F);
        for (int dash = 0; static_cast<float>(dash) * otherDashPeriod - along < drawn; ++dash) {
            const float start = static_cast<float>(dash) * otherDashPeriod - along;
            if (start + otherDashLength > 0) paint.line({at(start), at(start + otherDashLength)}, theme::otherTake, 2);
        }
        along = std::fmod(along + length, otherDashPeriod);
    }
}

void drawOtherTake(Scene& scene, const PlotScale& scale) {
    const Overlay& overlay = scene.comparison.overlay;
    if (!overlay.shown()) return;
    const Alignment& alignment = overlay.alignment();
    const Frames frames = overlay.analysis().frames;
    // At most one frame a pixel, counted from the start of the take so that the line does not shimmer as it scrolls.
    const auto step = static_cast<int64_t>(std::ceil(scale.secondsPerPixel() / alignment.stretch * framesPerSecond));
    const int64_t first = std::max<int64_t>(frameAt(alignment.toOther(scale.time.low)) / step - 1, 0) * step;
    const int64_t end = std::min<int64_t>(frameAt(alignment.toOther(scale.time.high)) + 2 * step, std::ssize(frames));

    std::vector<Point> points;
    const auto endPhrase = [&] {
        drawOtherPhrase(scene.paint, points, overlay.sounding() == PartSource::Other);
        points.clear();
    };
    Semitones before = 0;
    for (int64_t index = first; index < end; index += step) {
        if (!frames[index].voiced()) {
            endPhrase();
            continue;
        }
        const Semitones note = notation::noteOf(frames[index].f0) + static_cast<Semitones>(alignment.semitones);
        // A line across a leap would claim notes that were never sung.
        if (std::abs(note - std::exchange(before, note)) > 3) endPhrase();
        const Point point{scale.xOf(alignment.toShown(frameTime(index))), scale.yOf(note)};
        // A stroke frays where its points lie much closer than it is thick.
        if (points.empty() || std::hypot(point.x - points.back().x, point.y - points.back().y) >= 5)
            points.push_back(point);
    }
    endPhrase();
}

}  // namespace cantoscope::ui
