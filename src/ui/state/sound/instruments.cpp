#include "ui/state/sound/instruments.h"

#include <utility>

#include "ui/state/notation.h"
#include "ui/state/sound/click.h"

namespace cantoscope::ui {

void Instruments::prepare() {
    constexpr Decibels volumeStep = 3;
    const int volume = settings_.chosen().volume;
    if (sentVolume_ == 0) send_(command::LoadClicks{analysisRate, clickSamples(false), clickSamples(true)});
    if (std::exchange(sentVolume_, volume) == volume) return;
    send_(command::Volume{decibelsToGain(volumeStep * static_cast<float>(volume - SoundSettings::volumes.high))});
}

void Instruments::play(int midi, std::optional<Seconds> length) {
    prepare();
    lastKey_ = std::clamp(midi, keys.low, keys.high);
    key_ = {notation::hertzOf(static_cast<Semitones>(lastKey_)), length};
    ++keysPlayed_;
    send_(*key_);
}

void Instruments::hold(std::optional<int> midi) {
    if (midi && !keys.contains(*midi)) midi.reset();
    if (std::exchange(held_, midi) == midi) return;
    if (midi) return play(*midi, std::nullopt);
    key_.reset();
    send_(command::KeyTone{0, std::nullopt});
}

void Instruments::preview(std::span<const Cue> cues) {
    if (cues.empty() && !previewing_) return;
    prepare();
    previewing_ = !cues.empty();
    send_(command::PlayCues{command::PlayCues::Clock::Preview, soundsOf(cues)});
}

void Instruments::silence() {
    droning_ = ticking_ = false;
    preview({});
}

void Instruments::reconcile(bool metronomeRests) {
    const SoundSettings::Chosen& chosen = settings_.chosen();
    if (droning_ || ticking_ || sentVolume_ > 0) prepare();
    const Hertz drone = droning_ ? notation::hertzOf(static_cast<Semitones>(chosen.droneNote)) : 0;
    if (std::exchange(sentDrone_, drone) != drone) send_(command::Drone{drone});
    const auto metronome =
        ticking_ && !metronomeRests ? command::Metronome{chosen.perMinute, chosen.beats} : command::Metronome{};
    if (metronome.perMinute == sentMetronome_.perMinute && metronome.beats == sentMetronome_.beats) return;
    sentMetronome_ = metronome;
    beat_.reset();
    send_(metronome);
}

void Instruments::on(event::KeyEnded) {
    if (key_ && key_->length) key_.reset();
}

void Instruments::on(event::Beat beat) {
    if (beat.beat >= 0 && beat.beat < sentMetronome_.beats) beat_ = beat.beat;
}

}  // namespace cantoscope::ui
