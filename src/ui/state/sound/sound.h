#pragma once

#include "ui/state/session.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class Sound {
public:
    Sound(const CommandSink&, Session&, Storage&, const event::TakeDetails&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    void on(const SoundEvent&) {}
    /// The key of the note axis that a pointer holds down, if any. Called after every pointer event.
    void pressKey(std::optional<int> /*midi*/) {}
};

}  // namespace cantoscope::ui
