// The sounds that the user plays: the drone, the metronome, the keyboard and the preview of an exercise.
#pragma once

#include "ui/state/sound/cue.h"
#include "ui/state/sound/sound_settings.h"

namespace cantoscope::ui {

/// Holds what the user wants. `reconcile` has the browser follow it.
class Instruments {
public:
    static constexpr Range<int> keys{28, 96};
    static constexpr Seconds strikeLength = 0.8;

    Instruments(CommandSink send, const SoundSettings& settings) : send_(std::move(send)), settings_(settings) {}

    bool droning() const { return droning_; }
    bool ticking() const { return ticking_; }
    bool previewing() const { return previewing_; }
    /// From 0; empty while the metronome is off or rests.
    std::optional<int> beat() const { return beat_; }
    /// The key that sounds, and the one that last did.
    std::optional<int> key() const { return key_ ? std::optional(lastKey_) : std::nullopt; }
    int lastKey() const { return lastKey_; }
    /// What the browser has been told to sound; a pitch of 0 is silence.
    Hertz dronePitch() const { return sentDrone_; }
    const std::optional<command::KeyTone>& keyTone() const { return key_; }
    /// Changes with every key that is played, also the same one again.
    int keysPlayed() const { return keysPlayed_; }

    void toggleDrone() { droning_ = !droning_; }
    void toggleMetronome() { ticking_ = !ticking_; }
    /// Sounds until it is called with another key or none.
    void hold(std::optional<int> midi);
    /// Sounds for `strikeLength`.
    void strike(int midi) { play(midi, strikeLength); }
    /// No cues stop it.
    void preview(std::span<const Cue> cues);
    void silence();
    /// Call before any other sound is asked for.
    void prepare();

    void reconcile(bool metronomeRests);
    void on(event::PreviewEnded) { previewing_ = false; }
    void on(event::KeyEnded);
    void on(event::Beat beat);

private:
    void play(int midi, std::optional<Seconds> length);

    CommandSink send_;
    const SoundSettings& settings_;
    bool droning_ = false;
    bool ticking_ = false;
    bool previewing_ = false;
    std::optional<int> beat_;
    std::optional<int> held_;
    std::optional<command::KeyTone> key_;
    int lastKey_ = 60;
    int keysPlayed_ = 0;
    /// 0 until `prepare` is first called.
    int sentVolume_ = 0;
    Hertz sentDrone_ = 0;
    command::Metronome sentMetronome_{};
};

}  // namespace cantoscope::ui
