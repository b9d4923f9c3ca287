// The band being chosen, and the bar that says what is isolated and leads back to the original.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

/// Cuts the bar from `room`, and returns the place for its buttons: beside the words, or under them if it is narrow.
Rect drawBar(Scene& scene, Rect& room, const std::string& name, const std::string& title, const std::string& words,
             float buttonsWidth) {
    Painter& paint = scene.paint;
    const bool stacked = room.width - buttonsWidth < 220;
    const float wordsWidth = room.width - 20 - (stacked ? 0 : buttonsWidth + 8);
    const float textHeight = 20 + paint.paragraphHeight(words, Font::Caption, wordsWidth);
    const Rect bar =
        room.cutTop(12 + (stacked ? textHeight + 6 + theme::touchTarget : std::max(textHeight, theme::touchTarget)), 6);
    paint.fill(bar, faded(theme::trace, 0.1F), 10);
    paint.outline(bar, faded(theme::trace, 0.5F), 10);
    Rect inside = bar.inset(6, 6);
    const Rect buttons = stacked ? inside.cutBottom(theme::touchTarget, 6)
                                 : inside.cutRight(buttonsWidth, 8).centred(buttonsWidth, theme::touchTarget);
    inside.cutLeft(8);
    inside = inside.centred(inside.width, textHeight);
    scene.widgets.announce(inside, Role::Status, name, title + ". " + words);
    paint.text(inside.cutTop(20), title, Font::Label, theme::trace);
    paint.paragraph(inside, words, Font::Caption, theme::text);
    return buttons;
}

void drawBandBar(Scene& scene, Rect& room, Range<Hertz> band) {
    const std::string words = scene.touch ? "Drag up or down across one bright stripe."
                                          : "Drag across one bright stripe, or use the up and down keys.";
    Rect buttons = drawBar(scene, room, "Band", "Band: " + bandText(band), words, 200);
    scene.widgets.button(buttons.cutLeft(0.58F * buttons.width, 6), {"Isolate band", Icon::None, Look::Accent},
                         [&scene] { scene.picker.isolate(); });
    scene.widgets.button(buttons, {.name = "Cancel", .id = "cancel band"}, [&scene] { scene.picker.close(); });
}

}  // namespace

void drawIsolationBar(Scene& scene, Rect& room) {
    if (const auto band = scene.picker.hertz()) return drawBandBar(scene, room, *band);
    const auto& isolation = scene.session.origin().isolation;
    if (!isolation) return;
    const bool narrow = room.width < 560;
    const auto& band = isolation->band;
    const std::string title =
        !band ? "Isolated voice" : (narrow ? "Isolated band" : "Isolated band: " + bandText(*band));
    const std::string words =
        "From " + spanText(isolation->span) + " of the take. " +
        (band ? "An upper harmonic reads as a higher note than was sung." : "Some accompaniment may remain.");
    scene.widgets.button(drawBar(scene, room, "Isolated sound", title, words, narrow ? 104 : 164),
                         {.name = "Back to original",
                          .icon = Icon::Back,
                          .disabled = !scene.session.canStartTake(),
                          .label = narrow ? "Original" : ""},
                         [&scene] { scene.session.showOriginal(); });
}

void drawBand(Scene& scene, const PlotScale& scale) {
    if (!scene.picker.band()) return;
    const NoteRange band = *scene.picker.band();
    const Rect& plot = scale.rect;
    const auto yOf = [&](Semitones note) { return std::clamp(scale.yOf(note), plot.y, plot.bottom()); };
    const Colour shade = faded(theme::well, 0.55F);
    scene.paint.fill({plot.x, plot.y, plot.width, yOf(band.high) - plot.y}, shade);
    scene.paint.fill({plot.x, yOf(band.low), plot.width, plot.bottom() - yOf(band.low)}, shade);

    const auto edge = [&](const std::string& name, Semitones note, std::function<void(double)> move) {
        const Rect line{plot.x, yOf(note) - 1, plot.width, 2};
        scene.paint.fill(line, theme::trace);
        scene.widgets.slider(line, name, hertzText(notation::hertzOf(note)),
                             {note, shownNotes.low, shownNotes.high, 0.5}, false, std::move(move));
    };
    BandPicker& picker = scene.picker;
    edge("Upper edge of the band", band.high,
         [&picker, band](double note) { picker.set(band.low, std::max(static_cast<Semitones>(note), band.low)); });
    edge("Lower edge of the band", band.low, [&picker, band](double note) {
        picker.set(std::min(static_cast<Semitones>(note), band.high - 1), band.high);
    });
}

}  // namespace cantoscope::ui
