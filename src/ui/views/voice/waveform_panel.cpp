// A few cycles of the sound, with a mark at each closure of the vocal folds.
#include "ui/state/wording.h"
#include "ui/views/voice/panels.h"

namespace cantoscope::ui {

void drawWaveformPanel(Scene& scene, Rect rect, const VoicePicture& picture) {
    /// Anything quieter is not blown up to full height.
    constexpr float quietestPeak = 0.01F;
    Painter& paint = scene.paint;
    const std::vector<float>& samples = picture.waveform;
    const std::string length = decimalText(1000 * static_cast<float>(samples.size()) / analysisRate, 0) + " ms";
    const std::string reading =
        samples.empty() ? whyNoNote(scene) : std::to_string(picture.closures.size()) + " closures in " + length;
    const auto room = drawVoicePanel(
        scene, rect, {"Waveform", "The sound, with a mark where the vocal folds close", reading, samples.empty()});
    if (!room) return;

    const Rect plot = room->inset(6, 10);
    paint.fill(plot.centred(plot.width, 1), theme::raised);
    for (const float closure : picture.closures) {
        const float x = plot.x + closure * plot.width;
        paint.fill({x - 0.5F, room->y, 1, room->height}, faded(theme::accent, 0.5F));
        paint.triangle({x - 5, room->y}, {x + 5, room->y}, {x, room->y + 7}, theme::accent);
    }
    float peak = quietestPeak;
    for (const float sample : samples) peak = std::max(peak, std::abs(sample));
    std::vector<Point> points(samples.size());
    for (size_t i = 0; i < samples.size(); ++i) {
        points[i] = {plot.x + plot.width * static_cast<float>(i) / static_cast<float>(samples.size() - 1),
                     plot.centre().y - samples[i] / peak * plot.height / 2};
    }
    paint.line(points, picture.pitch > 0 ? theme::trace : theme::faintText, 1.6F);
    paint.text({room->x, rect.y + 8, room->width, 20}, length, Font::Caption, theme::quietText, Align::Right);
}

}  // namespace cantoscope::ui
