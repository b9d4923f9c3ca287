// The dialogs of the drone and the metronome, and of the delay.
#include "ui/views/sound/sound_views.h"
#include "ui/widgets/stepper.h"

namespace cantoscope::ui {
namespace {

using SoundChoices = SoundSettings::Chosen;

/// A stepper for one setting, after whatever `drawStart` puts in the rest of the row.
template <typename Field>
void addSoundStepper(Scene& scene, Sheet& sheet, const Stepper& stepper, Field SoundChoices::*field,
                     const Sheet::Draw& drawStart = {}) {
    const auto draw = [&scene, stepper, field, drawStart](Rect row) {
        const Rect place = drawStart ? row.cutRight(stepperWidth, 8) : drawRowLabel(scene.paint, row, stepper.name);
        if (drawStart) drawStart(row);
        drawStepper(scene.paint, scene.widgets, place, stepper,
                    [&scene, field](int value) { scene.sound.settings().choose(field, value); });
    };
    sheet.row(theme::touchTarget, draw, 8);
}

Sheet::Draw instrumentSwitch(Scene& scene, const char* name, bool on, void (Instruments::*toggle)()) {
    return [&scene, name, on, toggle](Rect rect) {
        scene.widgets.button(rect, {.name = name, .icon = on ? Icon::Stop : Icon::Play, .checked = on},
                             [&scene, toggle] { (scene.sound.instruments().*toggle)(); });
    };
}

const char* sourceOfDelay(const SoundSettings& settings) {
    if (!settings.knowsDelay()) return "Not known yet. It is found when you first record.";
    switch (settings.delay().source) {
        case DelaySource::Estimated: return "Estimated by the browser, which can be out by 100 ms or more.";
        case DelaySource::SetByUser: return "Set by hand. It is used whenever the count-in does not come back.";
        default: return "Measured on this device.";
    }
}

}  // namespace

void fillSoundDialog(Scene& scene, Sheet& sheet) {
    const Instruments& instruments = scene.sound.instruments();
    const SoundChoices& chosen = scene.sound.settings().chosen();
    const std::string note = notation::nameOf(chosen.droneNote);
    const std::string tempo = std::to_string(chosen.perMinute) + " / min";
    const int tempoStep = 2;
    addSoundStepper(
        scene, sheet, {"Drone note", note, chosen.droneNote, SoundSettings::droneNotes, 1, "lower", "higher"},
        &SoundChoices::droneNote, instrumentSwitch(scene, "Drone", instruments.droning(), &Instruments::toggleDrone));
    addSoundStepper(scene, sheet,
                    {"Metronome tempo", tempo, chosen.perMinute, SoundSettings::tempos, tempoStep, "slower", "faster"},
                    &SoundChoices::perMinute,
                    instrumentSwitch(scene, "Metronome", instruments.ticking(), &Instruments::toggleMetronome));
    addSoundStepper(scene, sheet, {"Beats in a bar", std::to_string(chosen.beats), chosen.beats, SoundSettings::bars},
                    &SoundChoices::beats);
    addSoundStepper(scene, sheet,
                    {"Volume", std::to_string(chosen.volume) + " of 10", chosen.volume, SoundSettings::volumes},
                    &SoundChoices::volume);
    sheet.paragraph(
        "Both play on while you record. Headphones are best: over speakers, only singing that is clearly louder than "
        "the drone is read. To hear one note, press its key beside the plot.");
    sheet.buttons({{{.name = "Sound delay"}, [&scene] { scene.dialog = delayDialog; }}});
}

void fillDelayDialog(Scene& scene, Sheet& sheet) {
    Sound& sound = scene.sound;
    const SoundSettings& settings = sound.settings();
    const DelayProbe& probe = sound.probe();
    sheet.paragraph(
        "Sound takes a moment to get out of this device and back in, most of all over Bluetooth. Exercises allow for "
        "it, and over speakers each count-in measures it. With headphones, hold an earpiece to the microphone and "
        "press Measure.");
    const auto delay = static_cast<int>(std::lround(1000 * settings.delay().seconds));
    const std::string shown = settings.knowsDelay() ? std::to_string(delay) + " ms" : "unknown";
    addSoundStepper(scene, sheet, {"Delay", shown, delay, SoundSettings::delays, 10, "shorter", "longer"},
                    &SoundChoices::delayByHand);
    const bool news = probe.running() || !probe.outcome().empty();
    const std::string state = probe.running() ? "Listening for four clicks. Keep quiet for a moment." : probe.outcome();
    sheet.message(Role::Status, "Measurement", state,
                  probe.failed() && !probe.running() ? theme::warning : theme::text);
    if (!news || settings.chosen().delayByHand)
        sheet.message(Role::Status, "Source of the delay", sourceOfDelay(settings), theme::text);
    const auto measure = [&sound] { sound.probe().running() ? sound.probe().cancel() : sound.measureDelay(); };
    sheet.buttons({{{.name = "Automatic", .disabled = !settings.chosen().delayByHand},
                    [&sound] { sound.settings().choose(&SoundChoices::delayByHand, std::nullopt); }},
                   {{.name = probe.running() ? "Cancel" : "Measure",
                     .look = Look::Accent,
                     .disabled = !scene.session.canStartTake(),
                     .id = "measureDelay"},
                    measure}});
}

}  // namespace cantoscope::ui
