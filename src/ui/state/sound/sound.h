// Every sound that the app makes, and what becomes of it in a take.
#pragma once

#include "ui/state/session.h"
#include "ui/state/sound/delay_probe.h"
#include "ui/state/sound/take_log.h"

namespace cantoscope::ui {

class Sound {
public:
    Sound(CommandSink send, Session& session, Storage& storage, const event::TakeDetails& details)
        : send_(std::move(send)), session_(session), details_(details), settings_(storage) {}

    /// Starts a recording, or joins one that still awaits the microphone. It stops by itself `delay` after `stopAt`.
    /// Three or more clicks in a row measure the delay, if they come back. The metronome rests meanwhile.
    /// Cues are in order of time. Whatever sounds during the tones before the first click is never taken for singing.
    void record(const std::vector<Cue>& cues, std::optional<Seconds> stopAt);
    /// Plays cues with no recording, in place of any that are playing.
    void preview(const std::vector<Cue>& cues);
    void stopPreview() { instruments_.preview({}); }
    bool previewing() const { return instruments_.previewing(); }
    /// Ends the drone, the metronome and a preview.
    void silence() { instruments_.silence(); }
    /// The key of the note axis that a pointer holds down, if any. Called after every pointer event.
    void pressKey(std::optional<int> midi) { instruments_.hold(midi); }

    /// Of the take being recorded, or the last one. It may change until 0.7 s after the count-in.
    Delay delay() const { return log_.played().delay; }
    /// Of the take on screen, also while it is recorded: see `readOwnSound`. `Session::revision` changes with it.
    std::span<const TimeRange> ownSound() const { return session_.ownSound(); }

    void measureDelay();
    /// Of every playback, at the same pitch: 1, 0.75 or 0.5.
    float speed() const { return speed_; }
    void nextSpeed();

    SoundSettings& settings() { return settings_; }
    Instruments& instruments() { return instruments_; }
    const Instruments& instruments() const { return instruments_; }
    DelayProbe& probe() { return probe_; }

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void restore(const event::Restored& stored) { settings_.restore(stored); }
    void on(const SoundEvent& event);

private:
    struct Cued {
        std::vector<TimedSound> cues;
        std::optional<Seconds> stopAt;
        /// The length of take at which the clicks can be measured, until that is done.
        std::optional<Seconds> measureAt;
        std::optional<Seconds> measured;
    };

    void receive(event::Latency latency) { settings_.setReported(latency.seconds); }
    void receive(event::SpeedFailed);
    void beginTake();
    void followTake();
    void annotate();
    /// Tells the session what was played during a take that is not being recorded.
    void maskShownTake();

    CommandSink send_;
    Session& session_;
    const event::TakeDetails& details_;
    SoundSettings settings_;
    Instruments instruments_{send_, settings_};
    DelayProbe probe_{send_, settings_};
    float speed_ = 1;

    /// From `record` to the end of that recording.
    std::optional<Cued> cued_;
    TakeLog log_;
    bool wasRecording_ = false;
    /// The take's length when the annotation first fell behind the log.
    std::optional<Seconds> unsavedSince_;
    /// What `maskShownTake` last read.
    int maskedTake_ = 0;
    std::string maskedText_;
    Seconds maskedShift_ = 0;
};

}  // namespace cantoscope::ui
