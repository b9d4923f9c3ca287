// Plays a part of some take outside the session, which goes on showing its own.
#pragma once

#include <utility>

#include "ui/state/sound/sound.h"

namespace cantoscope::ui {

class PartPlayer {
public:
    PartPlayer(const CommandSink& send, Session& session, Sound& sound)
        : send_(send), session_(session), sound_(sound) {}

    std::optional<PartSource> sounding() const { return sounding_; }

    /// Takes the place of whatever is playing.
    void play(command::PlayPart part) {
        if (!session_.canStartTake()) return;
        session_.pause();
        if (sound_.previewing()) sound_.stopPreview();
        sounding_ = part.source;
        send_(ComparisonCommand{std::move(part)});
    }
    void stop() {
        if (std::exchange(sounding_, std::nullopt)) send_(command::Plain::Pause);
    }

    void reconcile() {
        // Whatever the session does ends the part in the browser, so no `Pause` is sent.
        if (session_.activity() != Activity::Idle) sounding_.reset();
        if (sound_.previewing()) stop();
    }
    void on(event::PartPlayback playback) {
        if (playback.state != PartState::Playing) {
            sounding_.reset();
        } else if (!sounding_ && !session_.playing()) {
            // It was stopped while its sound was still being read from the library.
            send_(command::Plain::Pause);
        }
    }

private:
    const CommandSink& send_;
    Session& session_;
    Sound& sound_;
    std::optional<PartSource> sounding_;
};

}  // namespace cantoscope::ui
