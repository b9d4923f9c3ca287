// What the plot and the transport show of the app's own sounds.
#include "ui/state/wording.h"
#include "ui/views/sound/sound_views.h"

namespace cantoscope::ui {

void drawKeyboard(Scene& scene, Rect axis, const PlotScale& scale) {
    Instruments& instruments = scene.sound.instruments();
    Painter& paint = scene.paint;
    const Range<int> keys = Instruments::keys;
    if (axis.height < theme::touchTarget) return;
    scene.widgets.slider(axis, "Keyboard", notation::nameOf(instruments.lastKey()),
                         {static_cast<double>(instruments.lastKey()), 1.0 * keys.low, 1.0 * keys.high, 1}, false,
                         [&instruments](double key) { instruments.strike(static_cast<int>(std::lround(key))); });
    const auto drone = instruments.droning() ? std::optional(scene.sound.settings().chosen().droneNote) : std::nullopt;
    for (const auto& midi : {drone, instruments.key()}) {
        if (!midi || !scale.notes.contains(static_cast<Semitones>(*midi))) continue;
        const Rect row = scale.rowOf(static_cast<Semitones>(*midi), axis);
        const Rect label = row.centred(row.width, 18);
        paint.fill(label, theme::target, 4);
        paint.text(label, notation::nameOf(*midi), Font::CaptionBold, theme::background, Align::Centre);
        paint.fill({scale.rect.x, row.centre().y - 0.5F, scale.rect.width, 1}, faded(theme::target, 0.7F));
    }
}

void drawOwnSound(Scene& scene, const PlotScale& scale) {
    const auto spans = scene.sound.ownSound();
    if (spans.empty()) return;
    Painter& paint = scene.paint;
    Seconds total = 0;
    for (const TimeRange span : spans) {
        total += span.size();
        const float left = std::max(scale.xOf(span.low), scale.rect.x);
        const Rect veil{left, scale.rect.y, std::min(scale.xOf(span.high), scale.rect.right()) - left,
                        scale.rect.height};
        if (veil.width < 0.5F) continue;
        paint.fill(veil, faded(theme::well, 0.6F));
        const Rect strip = Rect{veil}.cutBottom(20);
        paint.fill(strip, theme::raised);
        for (const char* words : {"The app's own sound: not read as singing", "App's own sound", "App"}) {
            if (paint.textWidth(words, Font::Caption) + 8 > strip.width) continue;
            paint.text(strip, words, Font::Caption, theme::quietText, Align::Centre);
            break;
        }
    }
    scene.widgets.describe({scale.rect.x, scale.rect.bottom() - 1, 1, 1}, Role::Status, "The app's own sound",
                           clockText(total, 1) + " of this take is not read as singing");
}

void drawSoundBadge(Scene& scene, Rect plot) {
    if (!soundToolsRunning(scene)) return;
    constexpr float beatPitch = 14;
    Painter& paint = scene.paint;
    const Instruments& instruments = scene.sound.instruments();
    const SoundSettings::Chosen& chosen = scene.sound.settings().chosen();
    const std::string drone = instruments.droning() ? "Drone " + notation::nameOf(chosen.droneNote) : "";
    const float droneWidth = drone.empty() ? 0 : paint.textWidth(drone, Font::CaptionBold) + 8;
    const int beats = instruments.ticking() ? chosen.beats : 0;
    const float width = theme::touchTarget + droneWidth + beatPitch * static_cast<float>(beats);
    Rect badge{plot.right() - width - 8, plot.bottom() - theme::touchTarget - 24, width, theme::touchTarget};
    const char* name =
        beats == 0 ? "Stop the drone" : (drone.empty() ? "Stop the metronome" : "Stop drone and metronome");
    scene.widgets.describeButton(badge, name, [&scene] { scene.sound.silence(); });
    badge = badge.inset(0, 6);
    paint.fill(badge, theme::tag(), 16);
    paint.outline(badge, theme::outline, 16);
    badge.cutLeft(12);
    paint.text(badge.cutLeft(droneWidth), drone, Font::CaptionBold, theme::target);
    for (int beat = 0; beat < beats; ++beat) {
        const bool now = instruments.beat() == beat;
        paint.disc(badge.cutLeft(beatPitch).centre(), now ? 5.5F : 3, now ? theme::accent : theme::faintText);
    }
    drawIcon(paint, Icon::Close, badge.centre(), theme::quietText);
}

void drawSpeedButton(Scene& scene, Rect rect) {
    const float speed = scene.sound.speed();
    const bool full = speed == 1;
    const bool half = speed == 0.5F;
    scene.widgets.button(rect,
                         {.name = std::string("Speed: ") + (full ? "full" : (half ? "half" : "three quarters")),
                          .look = full ? Look::Raised : Look::Accent,
                          .id = "speed",
                          .label = full ? "1×" : (half ? "½×" : "¾×")},
                         [&scene] { scene.sound.nextSpeed(); });
}

}  // namespace cantoscope::ui
