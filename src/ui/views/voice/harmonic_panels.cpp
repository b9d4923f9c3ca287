// The spectrum with its harmonics numbered, and the harmonics' normalised relative delays.
#include "ui/state/wording.h"
#include "ui/views/voice/panels.h"

namespace cantoscope::ui {
namespace {

struct SpectrumScale {
    Rect rect;
    Hertz highest;
    Range<Decibels> levels;

    float xOf(Hertz frequency) const { return rect.x + frequency / highest * rect.width; }
    float yOf(Decibels level) const {
        return rect.bottom() - std::clamp(levels.fractionOf(level), 0.0F, 1.0F) * rect.height;
    }
};

void numberHarmonics(Painter& paint, const SpectrumScale& scale, std::span<const Harmonic> harmonics) {
    float taken = 0;
    for (size_t i = 0; i < harmonics.size() && harmonics[i].frequency < scale.highest; ++i) {
        if (!harmonics[i].clear || harmonics[i].level < scale.levels.low) continue;
        const Point peak{scale.xOf(harmonics[i].frequency), scale.yOf(harmonics[i].level)};
        const std::string number = std::to_string(i + 1);
        const float width = paint.textWidth(number, Font::Caption);
        paint.disc(peak, 2.2F, theme::accent);
        if (peak.x - width / 2 < taken) continue;
        paint.text({peak.x - width / 2, peak.y - 17, width, 14}, number, Font::Caption, theme::accent);
        taken = peak.x + width / 2 + 3;
    }
}

std::string strongestHarmonicText(std::span<const Harmonic> harmonics) {
    const auto strongest = std::max_element(harmonics.begin(), harmonics.end(),
                                            [](const Harmonic& a, const Harmonic& b) { return a.level < b.level; });
    return harmonics.empty() ? "no harmonics"
                             : "harmonic " + std::to_string(strongest - harmonics.begin() + 1) + " is the strongest";
}

}  // namespace

void drawSpectrumPanel(Scene& scene, Rect rect, const VoicePicture& picture) {
    Painter& paint = scene.paint;
    const Timbre& timbre = picture.timbre;
    const bool empty = timbre.spectrum.empty();
    const auto room = drawVoicePanel(scene, rect,
                                     {"Spectrum", "How strong each harmonic is; number 1 is the note",
                                      empty ? whyNoNote(scene) : strongestHarmonicText(timbre.harmonics), empty});
    if (!room) return;

    Rect plot = room->inset(8, 2);
    const Rect axis = plot.cutBottom(16);
    plot.cutTop(17);
    const Decibels top = std::max(*std::max_element(timbre.spectrum.begin(), timbre.spectrum.end()), -50.0F);
    const SpectrumScale scale{plot, plot.width < 500 ? 4000.0F : 6000.0F, {top - 70, top + 1}};
    for (int kilohertz = 1; 1000 * kilohertz < static_cast<int>(scale.highest); ++kilohertz) {
        const float x = scale.xOf(static_cast<Hertz>(1000 * kilohertz));
        paint.fill({x, plot.y, 1, plot.height}, faded(theme::text, 0.07F));
        paint.text({x - 30, axis.y, 60, axis.height}, std::to_string(kilohertz) + " kHz", Font::Caption,
                   theme::quietText, Align::Centre);
    }
    std::vector<Point> points;
    for (size_t bin = 0; bin < timbre.spectrum.size() && timbre.frequencyOf(bin) <= scale.highest; ++bin)
        points.push_back({scale.xOf(timbre.frequencyOf(bin)), scale.yOf(timbre.spectrum[bin])});
    // Segment by segment, since one stroke frays at such sharp peaks.
    for (size_t i = 1; i < points.size(); ++i)
        paint.line({points[i - 1], points[i]}, picture.pitch > 0 ? theme::trace : theme::faintText, 1.2F);
    numberHarmonics(paint, scale, timbre.harmonics);
}

void drawDelaysPanel(Scene& scene, Rect rect, const VoicePicture& picture) {
    constexpr size_t shownHarmonics = 12;
    Painter& paint = scene.paint;
    const std::vector<Harmonic>& harmonics = picture.timbre.harmonics;
    const auto measured = [&](size_t i) { return i < harmonics.size() && harmonics[0].clear && harmonics[i].clear; };
    std::string reading;
    for (size_t i = 1; i < shownHarmonics; ++i) {
        if (measured(i))
            reading += (reading.empty() ? "harmonic " : ", ") + std::to_string(i + 1) + ": " +
                       decimalText(harmonics[i].delay, 1);
    }
    const bool empty = reading.empty();
    if (empty) reading = picture.pitch > 0 ? "The harmonics here are too weak to time." : whyNoNote(scene);
    const auto room = drawVoicePanel(
        scene, rect,
        {"Harmonic delays (NRD)", "Each harmonic's timing against the first, in its own cycles", reading, empty});
    if (!room) return;

    Rect plot = room->inset(8, 2);
    Rect numbers = plot.cutBottom(16, 4);
    plot.cutTop(8);
    const Rect axis = plot.cutLeft(20, 6);
    numbers.cutLeft(26);
    for (const auto& [delay, label] : {std::pair{0.0F, "0"}, {0.5F, "½"}, {1.0F, "1"}}) {
        const float y = plot.bottom() - delay * plot.height;
        paint.fill({plot.x, y, plot.width, 1}, faded(theme::text, 0.09F));
        paint.text({axis.x, y - 7, axis.width, 14}, label, Font::Caption, theme::quietText, Align::Right);
    }
    for (size_t i = 1; i < shownHarmonics; ++i) {
        const Rect cell = numbers.cutLeft(plot.width / (shownHarmonics - 1));
        paint.text(cell, std::to_string(i + 1), Font::Caption, measured(i) ? theme::accent : theme::faintText,
                   Align::Centre);
        if (!measured(i)) continue;
        const Point at{cell.centre().x, plot.bottom() - harmonics[i].delay * plot.height};
        paint.fill({at.x - 1, at.y, 2, plot.bottom() - at.y}, faded(theme::trace, 0.3F));
        paint.disc(at, plot.height < 80 ? 3.5F : 5, theme::trace);
    }
}

}  // namespace cantoscope::ui
