// The first two formants on a vowel chart, laid out as phoneticians do: front vowels left, open ones low.
#include "ui/state/wording.h"
#include "ui/views/voice/panels.h"
#include "voice/synth/voice_model.h"

namespace cantoscope::ui {
namespace {

Point placeOnVowelChart(Rect chart, Formants formants) {
    const auto share = [](Hertz value, Hertz from, Hertz to) {
        return std::clamp(std::log(value / from) / std::log(to / from), 0.0F, 1.0F);
    };
    return {chart.x + share(formants.f2, 2900, 640) * chart.width,
            chart.y + share(formants.f1, 240, 1050) * chart.height};
}

void drawVowelLandmarks(Painter& paint, Rect chart) {
    /// Between men's and women's formants.
    constexpr float averageTract = 1.08F;
    constexpr std::array outline{Vowel::I, Vowel::E, Vowel::A, Vowel::O, Vowel::U};
    std::array<Point, vowelCount> places;
    for (size_t i = 0; i < outline.size(); ++i) {
        const VocalTract tract = tractFor(outline[i], averageTract);
        places[i] = placeOnVowelChart(chart, {tract.formants[0], tract.formants[1]});
    }
    for (size_t i = 0; i < places.size(); ++i)
        paint.line({places[i], places[(i + 1) % places.size()]}, theme::raised, 1.5F);
    const bool small = chart.width < 240;
    for (size_t i = 0; i < places.size(); ++i) {
        paint.disc(places[i], small ? 10 : 18, theme::raised);
        paint.text({places[i].x - 15, places[i].y - 16, 30, 30}, nameOf(outline[i]),
                   small ? Font::Label : Font::Heading, theme::quietText, Align::Centre);
    }
}

}  // namespace

void drawVowelChartPanel(Scene& scene, Rect rect, const VoicePicture& picture) {
    Painter& paint = scene.paint;
    const auto& formants = picture.source.formants;
    const auto tens = [](Hertz value) { return decimalText(10 * std::round(value / 10), 0); };
    const std::string reading = formants ? "F1 " + tens(formants->f1) + ", F2 " + tens(formants->f2) + " Hz"
                                         : whyUnmeasured(scene, picture, highestPitchForFormants, "the formants");
    const auto room = drawVoicePanel(
        scene, rect, {"Vowel chart", "Your mouth's resonances, among five typical vowels", reading, !formants});
    if (!room || !formants) return;

    Rect chart = room->inset(8, 4);
    paint.text(chart.cutBottom(16), reading, Font::Caption, theme::accent, Align::Centre);
    if (chart.width >= 240) {
        const Rect top = chart.cutTop(16);
        paint.text(top, "front (high F2)", Font::Caption, theme::quietText);
        paint.text(top, "back", Font::Caption, theme::quietText, Align::Right);
        paint.text(Rect(chart).cutBottom(16), "open (high F1)", Font::Caption, theme::quietText);
    }
    chart = chart.inset(4, 4);
    drawVowelLandmarks(paint, chart);
    const Point sung = placeOnVowelChart(chart, *formants);
    paint.disc(sung, 11, faded(theme::accent, 0.25F));
    paint.disc(sung, 5, theme::accent);
}

}  // namespace cantoscope::ui
