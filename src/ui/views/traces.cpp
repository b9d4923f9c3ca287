// What the analysis draws along time: the pitch contour and the register markers.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

/// Calls `visit(first, count)` for stretches of frames that are at least `pixels` wide and cover the view.
/// They are counted from the start of the take, so that they do not shimmer as it scrolls.
template <typename Visit>
void forEachStretch(const PlotScale& scale, Frames frames, float pixels, Visit visit) {
    const auto count = static_cast<int64_t>(std::ceil(pixels * scale.secondsPerPixel() * framesPerSecond));
    const int64_t end = std::min<int64_t>(frameAt(scale.time.high) + 2 * count, std::ssize(frames));
    for (int64_t first = std::max<int64_t>(frameAt(scale.time.low) / count - 1, 0) * count; first < end;
         first += count) {
        visit(first, count);
    }
}

void drawPhrase(Painter& paint, std::span<const Point> points, std::span<const Colour> colours, float thickness) {
    if (points.size() == 1) return paint.disc(points[0], thickness / 2, colours[0]);
    paint.line(points, faded(theme::well, 0.85F), thickness + 3);
    for (size_t first = 0, last = 1; last < points.size(); ++last) {
        if (last + 1 < points.size() && colours[last] == colours[first]) continue;
        paint.line(points.subspan(first, last - first + 1), colours[first], thickness);
        first = last;
    }
}

/// Calls `draw(points, indices)` for each unbroken line in view. `pitchAt(index)` is 0 where a frame has none.
template <typename PitchAt, typename Draw>
void forEachPhraseInView(const PlotScale& scale, Frames frames, PitchAt pitchAt, Draw draw) {
    std::vector<Point> points;
    std::vector<int64_t> indices;
    const auto endPhrase = [&] {
        if (!points.empty()) draw(points, indices);
        points.clear();
        indices.clear();
    };
    forEachStretch(scale, frames, 0.6F, [&](int64_t index, int64_t) {
        const Hertz pitch = pitchAt(index);
        if (pitch <= 0) return endPhrase();
        const Semitones note = notation::noteOf(pitch);
        const Point point{scale.xOf(frameTime(index)), scale.yOf(note)};
        // A line across a leap would claim notes that were never sung.
        if (!points.empty() && std::abs(note - scale.noteAt(points.back().y)) > 3) endPhrase();
        // A stroke frays where its points lie much closer than it is thick.
        if (!points.empty() && std::hypot(point.x - points.back().x, point.y - points.back().y) < 2.5F) return;
        points.push_back(point);
        indices.push_back(index);
    });
    endPhrase();
}

}  // namespace

void drawContour(Painter& paint, const PlotScale& scale, Frames frames, bool byRegister) {
    // A colour needs a thick line to be seen; the text's does not, and would blur a wide vibrato.
    const float thickness = (scale.rect.width < 600 ? 3.0F : 4.0F) * (byRegister ? 1 : 0.55F);
    const auto colourAt = [&](int64_t index) {
        const Frame& frame = frames[index];
        const bool judged = isJudged(frame.registerScore) && frame.inputProblem != InputProblem::Accompaniment;
        return byRegister ? theme::ofRegister(judged ? steadyRegister(frames, index) : notJudged) : theme::text;
    };
    std::vector<Colour> colours;
    const auto draw = [&](std::span<const Point> points, std::span<const int64_t> indices) {
        colours.resize(indices.size());
        std::transform(indices.begin(), indices.end(), colours.begin(), colourAt);
        drawPhrase(paint, points, colours, thickness);
    };
    const auto pitchAt = [frames](int64_t index) { return frames[index].f0; };
    forEachPhraseInView(scale, frames, pitchAt, draw);
}

void drawOwnContour(Scene& scene, const PlotScale& scale) {
    const Session& session = scene.session;
    if (session.ownSound().empty()) return;
    const auto draw = [&](std::span<const Point> points, std::span<const int64_t>) {
        if (points.size() > 1) scene.paint.line(points, theme::faintText, 1.5F);
    };
    const auto pitchAt = [&session](int64_t index) { return session.ownPitch(index); };
    forEachPhraseInView(scale, session.frames(), pitchAt, draw);
}

void drawRegisterMarkers(Scene& scene, const PlotScale& scale) {
    Painter& paint = scene.paint;
    const Rect& rect = scale.rect;
    const bool inLane = scene.preferences.markerPlace == MarkerPlace::Lane;
    const float reach = rect.height / 2 - 8;
    const auto yOf = [&](float score) { return rect.centre().y - score * reach; };

    if (inLane) paint.fill(rect.centred(rect.width, 2 * sureRegisterScore * reach), faded(theme::unsure, 0.06F));
    for (Rect rest = rect; rest.width > 0;)
        paint.fill(rest.cutLeft(2, 4).centred(2, 1.5F), faded(theme::text, inLane ? 0.55F : 0.9F));

    const bool withMean = scene.preferences.showMean && !scene.session.timbreUnreliable();
    const float mean = withMean ? scene.session.summary().meanRegister() : notJudged;
    if (isJudged(mean)) paint.fill({rect.x, yOf(mean) - 0.75F, rect.width, 1.5F}, theme::mean);

    const Frames frames = scene.session.frames();
    forEachStretch(scale, frames, 5, [&](int64_t first, int64_t count) {
        const float score = glanceAt(framesFrom(frames, first, count)).registerScore;
        if (!isJudged(score)) return;
        const Point at{scale.xOf(frameTime(first + count / 2)), yOf(score)};
        if (!inLane) paint.disc(at, 4, faded(theme::well, 0.8F));
        paint.disc(at, inLane ? 2.3F : 2.8F, theme::ofRegister(score));
    });

    const auto tag = [&](float y, std::string_view words, Colour colour, Align side) {
        const float width = paint.textWidth(words, Font::Caption) + 10;
        const Rect place{side == Align::Left ? rect.x + 4 : rect.right() - width - 4, y - 8, width, 16};
        paint.fill(place, theme::tag(), 5);
        paint.text(place, words, Font::Caption, colour, Align::Centre);
    };
    if (isJudged(mean)) tag(yOf(mean), "mean", theme::mean, Align::Right);
    if (inLane) return;
    for (const float score : {-1.0F, 0.0F, 1.0F}) {
        tag(yOf(0.8F * score) - 12, nameOf(readRegister(score)), theme::ofRegister(score), Align::Left);
    }
}

}  // namespace cantoscope::ui
