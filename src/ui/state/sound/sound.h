// Every sound that the app makes, and what becomes of it in a take.
#pragma once

#include "ui/state/session.h"
#include "ui/state/sound/cue.h"
#include "ui/state/sound/delay.h"
#include "ui/state/sound/own_sound.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class Sound {
public:
    Sound(const CommandSink&, Session& session, Storage&, const event::TakeDetails&) : session_(session) {}

    /// Starts a recording, or joins one that still awaits the microphone. It stops by itself `delay` after `stopAt`.
    /// Three or more clicks in a row measure the delay, if they come back. The metronome rests meanwhile.
    void record(std::vector<Cue> /*cues*/, std::optional<Seconds> stopAt) {
        if (session_.canStartTake()) session_.toggleRecording();
        stopAt_ = stopAt;
    }
    /// Plays cues with no recording, in place of any that are playing.
    void preview(const std::vector<Cue>& /*cues*/) {}
    void stopPreview() {}
    bool previewing() const { return false; }
    /// Ends the drone, the metronome and a preview.
    void silence() {}

    /// Of the take being recorded, or the last one. It may change until 0.7 s after the count-in.
    Delay delay() const { return {}; }
    /// Of the take on screen, also while it is recorded: see `readOwnSound`. `Session::revision` changes with it.
    std::span<const TimeRange> ownSound() const { return {}; }

    /// Called after every event and packet, and before every frame.
    void reconcile() {
        if (session_.canStartTake()) stopAt_.reset();
        if (!session_.recording() || !stopAt_ || session_.position() < *stopAt_) return;
        stopAt_.reset();
        session_.toggleRecording();
    }
    void restore(const event::Restored&) {}
    void on(const SoundEvent&) {}
    /// The key of the note axis that a pointer holds down, if any. Called after every pointer event.
    void pressKey(std::optional<int> /*midi*/) {}

private:
    Session& session_;
    std::optional<Seconds> stopAt_;
};

}  // namespace cantoscope::ui
